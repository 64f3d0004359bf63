package io.github.llmstxt.framework.app;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.finding.SourceRule;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.content.ContentFolders;
import io.github.llmstxt.framework.app.content.ContentPages;
import io.github.llmstxt.framework.app.content.Mount;
import io.github.llmstxt.framework.app.page.ComponentPages;
import io.github.llmstxt.framework.app.page.SiteHead;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppKind;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.app.project.StatedUrl;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.app.route.RoutePattern;
import io.github.llmstxt.framework.app.route.Routers;
import io.github.llmstxt.framework.app.route.Routing;
import io.github.llmstxt.framework.plain.Project;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.framework.scripted.AstroRedirects;
import io.github.llmstxt.site.Edition;
import io.github.llmstxt.site.KnownRoutes;
import io.github.llmstxt.site.LinkRules;
import io.github.llmstxt.site.Omission;
import io.github.llmstxt.site.OpenRoutes;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.site.SiteUrl;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.text.Urls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts an app's site together from its routes and its content folders. */
final class AppSite {
    private static final Pattern SITE_PACKAGE =
            Pattern.compile("^(@.+/)?(docs?|documentation|site|website|www|web|app|)$");

    private final App app;
    private final LoadContext context;
    private final Routing routing;
    private final Locales locales;
    private final ComponentPages components;

    AppSite(App app, LoadContext context) {
        this.app = app;
        this.context = context;
        this.routing = Routers.read(app);
        this.locales = RoutePages.localesOf(app, routing.pages());
        this.components = new ComponentPages(context, app.root());
    }

    Site read() {
        reportConfig();
        routing.findings().forEach(context::report);
        List<RepoPath> rootFiles = rootFiles();
        StatedUrl stated = StatedUrl.of(app, rootFiles);
        SiteUrl url = context.siteUrl(stated.url(), app.basePath(), stated.file(), stated.line(), stated.key());

        ContentPages content = new ContentPages(app, context);
        ContentFolders served = ContentFolders.of(app, routing.pages(), locales);
        Map<RepoPath, List<Page>> byFolder = new LinkedHashMap<>();
        ContentFolders.configured(context)
                .forEach(mount -> byFolder.computeIfAbsent(mount.folder(), key -> new ArrayList<>())
                        .addAll(content.read(mount)));
        List<Page> configured = byFolder.values().stream().flatMap(List::stream).toList();
        RoutePages routed = new RoutePages(app, context, locales, components);
        for (Mount mount : served.mounts()) {
            byFolder.computeIfAbsent(mount.folder(), key -> new ArrayList<>())
                    .addAll(routed.servedBy(
                            routing.pages(), content.read(mount), served.areComplete() && !mayGrow(mount.folder())));
        }
        List<Page> ofRoutes = routed.read(routing.pages(), configured);
        // A file of its own beats a catch-all route.
        Set<String> taken =
                ofRoutes.stream().map(page -> page.route().looseKey()).collect(Collectors.toSet());
        byFolder.values()
                .forEach(pages ->
                        pages.removeIf(page -> taken.contains(page.route().looseKey())));

        Sections sections = new Sections(context.settings().content().diataxis());
        sections.addRoutes(ofRoutes, new RouteGroups(app, locales, rootFiles));
        byFolder.forEach(
                (folder, pages) -> sections.addFolder(folder, pages, byFolder.size() > 1 || !ofRoutes.isEmpty()));
        Map<Route, String> redirects = redirects(routed.redirects(), url);
        Set<String> moved = redirects.keySet().stream().map(Route::looseKey).collect(Collectors.toSet());
        // Only in Astro does a page beat a redirect.
        List<Page> pages = sections.pages().stream()
                .map(page -> page.omittedIf(
                        app.kind() != AppKind.ASTRO
                                && moved.contains(page.route().looseKey()),
                        Omission.REDIRECT))
                .toList();
        LeftOut.report(app, pages, routed.unknown(), context);
        return described(Site.builder(app.root(), url, app.serving()), rootFiles)
                .pages(pages)
                .unrouted(content.unrouted())
                .openRoutes(openRoutes(routed, pages))
                .knownRoutes(routing.pages().isEmpty() ? KnownRoutes.DOCS_FOLDERS : KnownRoutes.COMPLETE)
                .navigation(sections.navigation())
                .redirects(redirects)
                .linkRules(new LinkRules(
                        List.of(),
                        List.of(new LinkRules.AssetFolder(app.serving().folder(), "")),
                        Map.of(),
                        true,
                        false))
                .build();
    }

    /** Whether the build may write more pages into a content folder. */
    private boolean mayGrow(RepoPath folder) {
        String path = folder.relativeTo(app.root());
        return Stream.of(app.root(), RepoPath.ROOT)
                        .anyMatch(above ->
                                app.code().text(above.resolve(".gitignore")).contains(path))
                || app.code().text(RepoPath.of(".gitmodules")).contains(path);
    }

    private void reportConfig() {
        Data base = app.baseSetting();
        if (base.untagged() instanceof Data.Unknown unknown) {
            context.report(SourceRule.UNKNOWN_SETTING.at(
                    app.configFile().value(),
                    Math.max(1, app.config().isUnknown() ? 1 : base.line()),
                    (app.config().isUnknown() ? "This config" : "The base path") + " depends on " + unknown.reason()
                            + ", so it counts as unset. If the site lies below a path, put that path in `site-url`."));
        }
    }

    /** The files that speak for the whole site: the home page's layouts, the HTML template and the home page. */
    private List<RepoPath> rootFiles() {
        Optional<AppRoute> home = routing.pages().stream()
                .filter(route -> route.pattern().parameters().size()
                        == route.pattern().segments().size())
                .min(Comparator.comparingInt(route -> route.pattern().segments().size()
                        - (route.pattern().localeParameter().isPresent() ? 2 : 0)))
                .filter(route -> route.pattern().match("").isPresent()
                        || route.pattern().localeParameter().isPresent());
        List<RepoPath> layouts = home.or(() -> routing.pages().stream().findFirst())
                .map(route -> home.isPresent()
                        ? route.layouts()
                        : route.layouts().stream().limit(1).toList())
                .orElse(List.of());
        return Stream.of(layouts.stream(), app.template().stream(), home.map(AppRoute::file).stream())
                .flatMap(files -> files)
                .toList();
    }

    private Site.Builder described(Site.Builder site, List<RepoPath> rootFiles) {
        Project project = Project.in(context.repository(), app.root());
        Data metadata = app.config().get("siteMetadata").or(app.config().get("site"));
        SiteHead head = components.siteHead(
                rootFiles.stream().filter(file -> !Prose.isMarkup(file)).toList());
        return site.title(metadata.get("title")
                        .or(metadata.get("name"))
                        .nonBlankText()
                        .or(head::name)
                        .orElseGet(() -> name(project)))
                .summary(
                        metadata.get("description").text().or(head::description).orElse(project.summary()))
                .current(new Edition("", locales.main()));
    }

    /** The package of a project's site is often just called "docs". */
    private String name(Project site) {
        return SITE_PACKAGE.matcher(site.name()).matches()
                ? Project.in(context.repository(), context.settingsFolder())
                        .name()
                        .replaceFirst(SITE_PACKAGE.pattern(), "")
                : site.name();
    }

    private Map<Route, String> redirects(Map<Route, String> ofPages, SiteUrl url) {
        Map<Route, String> redirects = new HashMap<>(ofPages);
        redirects.putAll(routing.redirects());
        // The redirects of Astro and SvelteKit name a whole path, base included.
        boolean addsBase = app.kind() != AppKind.ASTRO && app.kind() != AppKind.SVELTEKIT;
        redirects.replaceAll((from, to) -> Urls.hasScheme(to)
                ? to
                : url.origin()
                        + Urls.resolvePath(
                                url.basePath() + from.path(),
                                addsBase && to.startsWith("/") ? url.basePath() + to.substring(1) : to));
        if (app.kind() == AppKind.ASTRO) {
            redirects.putAll(AstroRedirects.of(app.config(), url));
        }
        return redirects;
    }

    private List<OpenRoutes> openRoutes(RoutePages routed, List<Page> pages) {
        List<OpenRoutes> open = new ArrayList<>(routed.open());
        for (Routing.Other other : routing.others()) {
            for (RoutePattern pattern : routed.inEveryLanguage(other.pattern())) {
                OpenRoutes routes = pattern.open(other.source());
                // Links to `a.md` and to `a` are looked up alike, so a route for the pages' Markdown would open them
                // all.
                boolean servesPageMarkdown = pattern.text().endsWith("].md")
                        && pages.stream().anyMatch(page -> routes.includes(page.route()));
                if (!servesPageMarkdown) {
                    open.add(routes);
                }
            }
        }
        return open;
    }
}
