package io.github.llmstxt.framework.app;

import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.finding.SourceRule;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.source.RepoPath;
import java.util.List;

/** Tells of what is left out: routes whose pages cannot be known, and Markdown that no route is known to read. */
final class LeftOut {
    private static final List<String> USUAL_CONTENT = List.of("content", "src/content", "posts", "_posts", "src/posts");

    private LeftOut() {}

    static void report(App app, List<Page> pages, List<AppRoute> unknown, LoadContext context) {
        for (AppRoute route : unknown) {
            context.report(SourceRule.UNKNOWN_ROUTE
                    .at(
                            route.file().value(),
                            1,
                            "The pages of /" + route.pattern().text() + " depend on code, so they are not listed."
                                    + " If they are Markdown files, give their folder and URL in `content.folders`. Otherwise build the site and pass --html.")
                    .withSeverity(Severity.INFO));
        }
        for (String name : USUAL_CONTENT) {
            RepoPath folder = app.root().resolve(name);
            if (pages.stream().noneMatch(page -> page.source().isWithin(folder))
                    && context.settings().content().folders().isEmpty()
                    && app.repository().walk(folder).stream().anyMatch(Prose::isMarkup)) {
                context.report(
                        SourceRule.UNKNOWN_ROUTE.at(
                                folder.value(),
                                1,
                                "No route is known to serve the Markdown in this folder, so it is left out. If the site serves it, give its URL pattern in `content.folders`, or pass --html."));
            }
        }
    }
}
