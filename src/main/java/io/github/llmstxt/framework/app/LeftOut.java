package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.plain.Prose;
import java.util.List;

/** Tells of what is left out: routes whose pages cannot be known, and Markdown that no route is known to read. */
final class LeftOut {
    private static final List<String> USUAL_CONTENT = List.of("content", "src/content", "posts", "_posts", "src/posts");

    private LeftOut() {}

    /** Such routes are mostly filled from a database, so this is no warning. */
    static void reportRoutes(List<AppRoute> unknown, List<Page> configured, LoadContext context) {
        for (AppRoute route : unknown) {
            OpenRoutes served = route.pattern().lessLocale().open(route.file());
            if (configured.stream().noneMatch(page -> served.includes(page.route()))) {
                String message = "The pages of /" + route.pattern().text() + " depend on code, so they are not listed."
                        + " If they are Markdown files, give their folder and URL in `content.folders`."
                        + " Otherwise build the site and pass --html.";
                context.report(SourceRule.UNKNOWN_ROUTE
                        .at(route.file().value(), 1, message)
                        .withSeverity(Severity.INFO));
            }
        }
    }

    static void reportFolders(App app, List<Page> pages, LoadContext context) {
        if (!context.settings().content().folders().isEmpty()) {
            return;
        }
        USUAL_CONTENT.stream()
                .map(app.root()::resolve)
                .filter(folder -> pages.stream().noneMatch(page -> page.source().isWithin(folder)))
                .flatMap(folder -> app.repository().walk(folder).stream()
                        .filter(Prose::isMarkup)
                        .limit(1))
                .filter(file -> !isImported(file.parent(), app, pages))
                .forEach(
                        file -> context.report(
                                SourceRule.UNKNOWN_ROUTE.at(
                                        file.value(),
                                        1,
                                        "No route is known to serve this file or the Markdown beside it, so they are left out."
                                                + " If the site serves them, give their folder and URL in `content.folders`, or pass --html.")));
    }

    /** A page that imports Markdown shows it as its own text. */
    private static boolean isImported(RepoPath folder, App app, List<Page> pages) {
        return pages.stream()
                .map(Page::source)
                .distinct()
                // Following the imports of every page would take seconds in a large app.
                .filter(source -> app.code().text(source).contains(folder.name() + "/"))
                .flatMap(source -> app.code().withImports(source, 1).stream())
                .anyMatch(file -> Prose.isMarkup(file) && file.isWithin(folder));
    }
}
