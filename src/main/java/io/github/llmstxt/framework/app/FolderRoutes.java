package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.app.route.AppRoute;
import io.github.llmstxt.framework.app.route.RoutePattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Matches the pages of content folders with the dynamic routes that serve them. */
final class FolderRoutes {
    private final App app;
    private final List<AppRoute> routes;
    private final Locales locales;

    /** For each route that serves a folder, whether it serves nothing else. */
    private final Map<AppRoute, Boolean> isComplete = new HashMap<>();

    FolderRoutes(App app, List<AppRoute> routes, Locales locales) {
        this.app = app;
        this.routes = routes;
        this.locales = locales;
    }

    /** Those of a folder's pages that a route serves. */
    List<Page> served(RepoPath folder, List<Page> pages, boolean areAll) {
        // A page that is not translated is often served in every language.
        boolean isWhole = areAll && locales.isEmpty() && !mayGrow(folder);
        boolean themeHasRoutes = routes.isEmpty()
                || app.dependsOn("docus")
                || !app.config().get("extends").isAbsent();
        List<Page> served = new ArrayList<>();
        for (Page page : pages) {
            String path = locales.pathOf(page.route());
            Optional<AppRoute> route = routes.stream()
                    .filter(candidate ->
                            candidate.pattern().lessLocale().match(path).isPresent())
                    .min(Comparator.comparing(
                            candidate -> candidate.pattern().lessLocale(), RoutePattern.NARROWEST_FIRST));
            route.filter(found -> found.pattern().lessLocale().isDynamic())
                    .ifPresent(found -> isComplete.merge(found, isWhole, Boolean::logicalAnd));
            if (route.isPresent() || themeHasRoutes) {
                served.add(page);
            }
        }
        return served;
    }

    /** Empty unless the route serves a folder, whose pages are then all that is known of it. */
    Optional<StaticParams.Expansion> expansionOf(AppRoute route) {
        return Optional.ofNullable(isComplete.get(route))
                .map(complete -> new StaticParams.Expansion(List.of(), complete));
    }

    /** Whether the build, or a submodule, may put more pages into the folder. */
    private boolean mayGrow(RepoPath folder) {
        return Stream.of(app.root().resolve(".gitignore"), RepoPath.of(".gitignore"), RepoPath.of(".gitmodules"))
                .anyMatch(file -> app.code().text(file).contains(folder.relativeTo(app.root())));
    }
}
