package io.github.llmstxt.site;

import io.github.llmstxt.source.RepoPath;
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

    public boolean includes(Route route) {
        return keys.matcher(Route.of(route.path()).looseKey()).matches();
    }
}
