package io.github.llmstxt.framework.app.route;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;

/**
 * A file that serves pages.
 *
 * @param layouts the files that wrap it, outermost first
 * @param ending what follows the path in its URLs
 */
public record AppRoute(RoutePattern pattern, RepoPath file, List<RepoPath> layouts, String ending) {
    public Route routeOf(String path) {
        return Route.of(path.isEmpty() ? "" : path + ending);
    }
}
