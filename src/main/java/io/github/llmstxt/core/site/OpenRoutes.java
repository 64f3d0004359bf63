package io.github.llmstxt.core.site;

import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Routes that a site may serve although its sources name no page there. Examples are {@code blog/[slug]}, an API
 * route and a folder that the build generates. A link to such a route is never called dead.
 *
 * @param keys matches a route's {@link Route#looseKey}, such as {@code /blog/hello}; the home's is empty
 * @param source the file or folder that serves the routes
 */
public record OpenRoutes(Pattern keys, RepoPath source) {
    /** A route and everything below it. */
    public static OpenRoutes under(Route route, RepoPath source) {
        return new OpenRoutes(Pattern.compile(Pattern.quote(route.looseKey()) + "(?:/.*)?"), source);
    }

    /**
     * The folder that the build must generate, if the navigation names a route in a folder that has no page. A route
     * that ends in a slash is itself such a folder.
     */
    public static Optional<OpenRoutes> namedByNavigation(Route route, List<Page> pages, RepoPath navigation) {
        String path = route.path();
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            OpenRoutes folder = under(Route.of(path.substring(0, slash + 1)), navigation);
            if (pages.stream().noneMatch(page -> folder.includes(page.route()))) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    public boolean includes(Route route) {
        return keys.matcher(Route.of(route.path()).looseKey()).matches();
    }
}
