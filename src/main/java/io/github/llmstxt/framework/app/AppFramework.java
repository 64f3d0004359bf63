package io.github.llmstxt.framework.app;

import io.github.llmstxt.config.ConfigFile;
import io.github.llmstxt.config.ContentSettings;
import io.github.llmstxt.data.Data;
import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.finding.SourceRule;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.Frameworks;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.built.BuiltFolder;
import io.github.llmstxt.framework.built.BuiltFramework;
import io.github.llmstxt.framework.plain.Project;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.framework.scripted.AstroRedirects;
import io.github.llmstxt.site.LinkRules;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.site.SiteUrl;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An application's content folders. One with no known URL or no pages is read as a plain repository. */
public final class AppFramework implements Framework {
    private static final Set<String> COMPONENTS = Set.of("astro", "jsx", "tsx", "svelte", "vue");
    private static final Pattern SITE_PACKAGE =
            Pattern.compile("^(@.+/)?(docs?|documentation|site|website|www|web|app|)$");
    private static final Pattern REPOSITORY_URL =
            Pattern.compile("https?://(github\\.com|gitlab\\.com|raw\\.githubusercontent\\.com)/.*");

    @Override
    public String id() {
        return "app";
    }

    @Override
    public boolean detects(Repository repository, RepoPath folder) {
        return AppKind.in(repository, folder).isPresent();
    }

    @Override
    public Site load(LoadContext context) {
        App app = App.read(AppKind.in(context.repository(), context.root()).orElse(AppKind.HTML), context);
        Optional<String> detected = app.url()
                .filter(url -> !SiteUrl.isLocal(url))
                .or(() -> context.cname(app.serving().folder()));
        List<ContentSettings.Folder> configured = context.settings().content().folders();
        if (!configured.isEmpty()) {
            return site(
                    app,
                    detected,
                    configured.stream()
                            .map(folder -> UrlPattern.mount(folder, context))
                            .toList(),
                    context);
        }
        boolean hasUrl = context.settings()
                .siteUrl()
                .or(() -> detected.filter(url -> SiteUrl.parse(url).isPresent()))
                .filter(url -> !REPOSITORY_URL.matcher(url).matches())
                .isPresent();
        return (hasUrl ? detectedSite(app, detected, context) : Optional.<Site>empty())
                .filter(site -> !isMereLandingPage(site, context))
                .orElseGet(() -> asPlainRepository(app, context));
    }

    /** Where nobody asked for the site, its one page says less than the README outside it. */
    private static boolean isMereLandingPage(Site site, LoadContext context) {
        return context.settings().siteUrl().isEmpty()
                && context.settings().framework().isEmpty()
                && !context.root().equals(context.settingsFolder())
                && site.pages().stream()
                        .allMatch(page ->
                                page.omission().isPresent() || page.route().equals(Route.HOME))
                && context.repository().list(context.settingsFolder()).stream()
                        .anyMatch(file -> file.stem().equalsIgnoreCase("readme"));
    }

    private static Optional<Site> detectedSite(App app, Optional<String> detected, LoadContext context) {
        if (app.kind() == AppKind.HTML) {
            return Optional.of(BuiltFramework.load(new BuiltFolder(context.repository(), context.root()), context))
                    .filter(AppFramework::hasPages);
        }
        FileRouting routing = new FileRouting(app, context.repository());
        Site fixed = site(app, detected, routing.fixed(), context);
        if (hasPages(fixed)) {
            reportComponentPages(routing.fixed(), context);
        }
        Optional<Mount> assumed = routing.assumed()
                .filter(mount -> routing.fixed().stream()
                        .noneMatch(known -> known.folder().equals(mount.folder())));
        if (assumed.isEmpty()) {
            return Optional.of(fixed).filter(AppFramework::hasPages);
        }
        // Only a user who names the site's URL has asked for more than can be known.
        boolean assumes = !hasPages(fixed) && context.settings().siteUrl().isPresent();
        context.report(SourceRule.UNKNOWN_ROUTE.at(
                assumed.get().folder().value(),
                1,
                "The app's code routes these pages, so "
                        + (assumes ? "their URLs are assumed to follow their paths" : "they are left out")
                        + ". Give their URL pattern in `content.folders`, or pass --html."));
        return Optional.of(assumes ? site(app, detected, List.of(assumed.get()), context) : fixed)
                .filter(AppFramework::hasPages);
    }

    private static Site site(App app, Optional<String> detected, List<Mount> mounts, LoadContext context) {
        RepoPath config = app.kind()
                .config(context.repository(), app.root())
                .orElse(context.settingsFolder().resolve(ConfigFile.NAME));
        SiteUrl url = context.siteUrl(detected, app.basePath(), config, 1, "");
        ContentPages content = new ContentPages(mounts, context);
        Project project = Project.in(context.repository(), app.root());
        Data metadata = app.config().get("siteMetadata").or(app.config().get("site"));
        List<LinkRules.AssetFolder> assets =
                List.of(new LinkRules.AssetFolder(app.serving().folder(), ""));
        return Site.builder(app.root(), url, app.serving())
                .title(metadata.get("title")
                        .or(metadata.get("name"))
                        .nonBlankText()
                        .orElseGet(() -> name(project, context)))
                .summary(metadata.get("description").text().orElse(project.summary()))
                .pages(content.pages().stream()
                        .map(page -> inDialectOf(app, page))
                        .toList())
                .unrouted(content.unrouted())
                .navigation(content.navigation())
                .redirects(app.kind() == AppKind.ASTRO ? AstroRedirects.of(app.config(), url) : Map.of())
                .linkRules(new LinkRules(List.of(), assets, Map.of(), true, false))
                .build();
    }

    /** The package of a project's site is often just called "docs". */
    private static String name(Project site, LoadContext context) {
        return SITE_PACKAGE.matcher(site.name()).matches()
                ? Project.in(context.repository(), context.settingsFolder())
                        .name()
                        .replaceFirst(SITE_PACKAGE.pattern(), "")
                : site.name();
    }

    private static Page inDialectOf(App app, Page page) {
        return app.kind() == AppKind.NUXT && page.source().extension().equals("md")
                ? page.withContent(MdcDialect.INSTANCE)
                : page;
    }

    /** Pages made of components lie among the Markdown ones, and are missing from the index. */
    private static void reportComponentPages(List<Mount> mounts, LoadContext context) {
        mounts.stream()
                .flatMap(mount -> context.repository().walk(mount.folder()).stream()
                        .filter(file -> COMPONENTS.contains(file.extension())
                                && mount.isPage().test(RepoPath.of(file.relativeTo(mount.folder())))))
                .findFirst()
                .ifPresent(
                        file -> context.report(
                                SourceRule.NEEDS_BUILD.at(
                                        file.value(),
                                        1,
                                        "Pages made of components, such as this one, are left out. Build the site and pass --html, or name the folders to list in `content.folders`.")));
    }

    private static boolean hasPages(Site site) {
        return site.pages().stream().anyMatch(page -> page.omission().isEmpty());
    }

    private static Site asPlainRepository(App app, LoadContext context) {
        FileRouting routing = new FileRouting(app, context.repository());
        Finding notTheSite = SourceRule.NOT_SERVED.at(
                app.kind()
                        .config(context.repository(), app.root())
                        .orElse(app.root())
                        .toString(),
                1,
                "The index describes the repository, not this " + app.kind().label()
                        + " site. To index the site, set `site-url`, and `content.folders` or --html.");
        Site plain = Frameworks.PLAIN.load(new LoadContext(
                context.repository(),
                context.settingsFolder(),
                context.settingsFolder(),
                context.settings(),
                context.variant(),
                context.now(),
                context.findings()));
        // An index that lacks the site's own pages, or links to files that it does not serve, is not what was wanted.
        boolean lacksPages = Stream.concat(routing.fixed().stream(), routing.assumed().stream())
                .map(Mount::folder)
                .anyMatch(folder ->
                        plain.pages().stream().noneMatch(page -> page.source().isWithin(folder))
                                && context.repository().walk(folder).stream().anyMatch(Prose::isMarkup));
        boolean linksAreDead = context.settings()
                .siteUrl()
                .filter(url -> !REPOSITORY_URL.matcher(url).matches())
                .isPresent();
        context.report(lacksPages || linksAreDead ? notTheSite.withSeverity(Severity.WARNING) : notTheSite);
        RepoPath content = app.root().resolve("content");
        return plain.toBuilder()
                .pages(plain.pages().stream()
                        .map(page -> page.source().isWithin(content) ? inDialectOf(app, page) : page)
                        .toList())
                .build();
    }
}
