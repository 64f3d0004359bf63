package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppCode;
import io.github.llmstxt.framework.plain.Prose;
import java.util.List;
import java.util.Set;

/** The {@code src/pages} of Astro and of Gatsby, where a file's path is its URL. */
final class PagesFolder {
    private static final Set<String> ASTRO_PAGES = Set.of("astro", "md", "mdx", "markdown", "html");

    private final App app;
    private final Routing routing;
    private final RepoPath top;

    PagesFolder(App app, Routing routing) {
        this.app = app;
        this.routing = routing;
        this.top = app.folder(app.config().get("srcDir"), "src").resolve("pages");
    }

    /** As Astro's {@code routing/manifest/create.ts}. */
    void readAstro() {
        for (RepoPath file : files()) {
            RoutePattern pattern = RoutePattern.of(
                    RouteFiles.namesOf(file, top).stream().map(name -> name.replaceAll("\\[\\.\\.\\.\\w+]", "[$0]")));
            if (ASTRO_PAGES.contains(file.extension())) {
                routing.addPage(new AppRoute(pattern, file, List.of(), app.ending()));
            } else if (AppCode.SCRIPTS.contains(file.extension())) {
                routing.addOther(pattern, file);
            }
        }
        if (app.configMentions("injectRoute")) {
            routing.addOther(RoutePattern.EVERYTHING, app.configFile());
        }
        // A language with a fallback serves every page of the other one.
        app.config()
                .get("i18n")
                .get("fallback")
                .entries()
                .keySet()
                .forEach(language -> routing.addOther(new RoutePattern(language + "/[[...path]]"), app.configFile()));
    }

    /** Gatsby's plugins and {@code gatsby-node} make pages anywhere. */
    void readGatsby() {
        for (RepoPath file : files()) {
            boolean isPage = (Prose.isMarkup(file) || AppCode.SCRIPTS.contains(file.extension()))
                    && RouteFiles.rendersPage(app, file);
            if (isPage && !file.relativeTo(top).contains("{")) {
                routing.addPage(new AppRoute(
                        RoutePattern.of(RouteFiles.namesOf(file, top).stream()), file, List.of(), app.ending()));
            }
        }
        routing.addOther(RoutePattern.EVERYTHING, app.configFile());
    }

    private List<RepoPath> files() {
        return RouteFiles.in(app, top).stream()
                .filter(file -> RepoPath.of(file.relativeTo(top)).segments().stream()
                        .noneMatch(
                                name -> name.startsWith("_") || (name.startsWith(".") && !name.equals(".well-known"))))
                .toList();
    }
}
