package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.LinkRules;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.UnplacedSite;
import io.github.llmstxt.framework.app.page.ComponentPages;
import io.github.llmstxt.framework.app.page.SiteHead;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.project.StatedUrl;
import io.github.llmstxt.framework.app.route.Routers;
import io.github.llmstxt.framework.app.route.Routing;
import io.github.llmstxt.framework.plain.Project;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.framework.scripted.AstroRedirects;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts an app's site together: its URL, its name, its pages and its redirects. */
final class AppSite implements UnplacedSite {
    private static final Pattern SITE_PACKAGE =
            Pattern.compile("^(@.+/)?(docs?|documentation|site|website|www|web|app|)$");

    private final App app;
    private final LoadContext context;
    private final Routing routing;
    private final StatedUrl stated;
    private final AppPages read;
    private final SiteHead head;

    /** With {@code onlyRoutes}, no component is evaluated. */
    AppSite(App app, LoadContext context, boolean onlyRoutes) {
        this.app = app;
        this.context = context;
        this.routing = Routers.read(app);
        reportConfig();
        routing.findings().forEach(context::report);
        List<RepoPath> rootFiles = routing.rootFiles(app);
        Optional<ComponentPages> components =
                onlyRoutes ? Optional.empty() : Optional.of(new ComponentPages(context, app.root()));
        this.stated = StatedUrl.of(app, rootFiles);
        this.read = AppPages.read(app, routing, components, context);
        this.head = components
                .map(pages -> pages.siteHead(
                        rootFiles.stream().filter(file -> !Prose.isMarkup(file)).toList()))
                .orElse(new SiteHead(Optional.empty(), Optional.empty()));
    }

    @Override
    public Site place(LoadContext placed) {
        SiteUrl url = placed.siteUrl(stated.url(), app.basePath(), stated.file(), stated.line(), stated.key());
        Map<Route, String> redirects = redirects(url);
        LinkRules.AssetFolder assets = new LinkRules.AssetFolder(app.serving().folder(), "");
        return described(Site.builder(app.root(), url, app.serving()))
                .pages(lessRedirected(read.pages()))
                .unrouted(read.unrouted())
                .openRoutes(read.open())
                .knownRoutes(routing.pages().isEmpty() ? KnownRoutes.DOCS_FOLDERS : KnownRoutes.COMPLETE)
                .navigation(read.navigation())
                .redirects(redirects)
                .current(new Edition("", read.language()))
                .linkRules(new LinkRules(List.of(), List.of(assets), Map.of(), true, false))
                .build();
    }

    /** A user who gives the site's URL has given its base path too. */
    private void reportConfig() {
        boolean isWhole = app.config().isUnknown();
        if (app.baseSetting().untagged() instanceof Data.Unknown unknown
                && (isWhole || context.settings().siteUrl().isEmpty())) {
            context.report(SourceRule.UNKNOWN_SETTING.at(
                    app.configFile().value(),
                    isWhole ? 1 : Math.max(1, unknown.line()),
                    (isWhole ? "This config" : "The base path") + " depends on " + unknown.reason()
                            + ", so it counts as unset. If the site lies below a path, put that path in `site-url`."));
        }
    }

    private Site.Builder described(Site.Builder site) {
        Project project = Project.in(context.repository(), app.root());
        Data metadata = app.config().get("siteMetadata").or(app.config().get("site"));
        Optional<String> title =
                metadata.get("title").or(metadata.get("name")).nonBlankText().or(head::name);
        Optional<String> summary = metadata.get("description").text().or(head::description);
        return site.title(title.orElseGet(() -> name(project))).summary(summary.orElse(project.summary()));
    }

    /** The package of a project's site is often just called "docs". */
    private String name(Project site) {
        return SITE_PACKAGE.matcher(site.name()).matches()
                ? Project.in(context.repository(), context.settingsFolder())
                        .name()
                        .replaceFirst(SITE_PACKAGE.pattern(), "")
                : site.name();
    }

    /** A redirect in the config is applied before any page is looked for. */
    private List<Page> lessRedirected(List<Page> pages) {
        Set<String> moved =
                routing.redirects().keySet().stream().map(Route::looseKey).collect(Collectors.toSet());
        return pages.stream()
                .map(page -> page.omittedIf(moved.contains(page.route().looseKey()), Omission.REDIRECT))
                .toList();
    }

    /** Only the config's count as moves. A page's own redirect is most often temporary, so links to it stay. */
    private Map<Route, String> redirects(SiteUrl url) {
        Map<Route, String> redirects = new HashMap<>(routing.redirects());
        redirects.replaceAll((from, to) -> Urls.hasScheme(to) ? to : url.origin() + pathOf(to, from, url));
        if (app.kind() == AppKind.ASTRO) {
            redirects.putAll(AstroRedirects.of(app.config(), url));
        }
        return redirects;
    }

    /** Astro and SvelteKit take a destination as a whole path. The others put the base before it. */
    private String pathOf(String destination, Route from, SiteUrl url) {
        boolean lacksBase =
                destination.startsWith("/") && app.kind() != AppKind.ASTRO && app.kind() != AppKind.SVELTEKIT;
        return Urls.resolvePath(
                url.basePath() + from.path(), lacksBase ? url.basePath() + destination.substring(1) : destination);
    }
}
