package io.github.llmstxt.framework.built;

import io.github.llmstxt.html.HtmlPage;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.SiteUrl;
import io.github.llmstxt.source.RepoPath;
import java.util.Optional;

/**
 * What a built page says of itself.
 *
 * @param route by the file's path
 * @param title the whole {@code <title>}
 * @param redirect where a stub leads, as written
 */
record BuiltPage(
        RepoPath file,
        Route route,
        String title,
        Optional<String> heading,
        Optional<String> description,
        Optional<String> canonical,
        Optional<String> redirect,
        String language,
        boolean isNoindex,
        boolean hasText) {

    static BuiltPage read(RepoPath file, BuiltFolder folder) {
        HtmlPage html = folder.read(file);
        return new BuiltPage(
                file,
                folder.routeOf(file),
                html.title(),
                html.heading(),
                html.meta("description").or(() -> html.meta("og:description")),
                html.canonical(),
                html.redirect(),
                html.language(),
                html.isNoindex(),
                html.hasText());
    }

    /** The site's URL, if a URL of this page shows it by ending in the page's route. */
    Optional<SiteUrl> siteUrlIn(String pageUrl) {
        return SiteUrl.parse(pageUrl).flatMap(url -> {
            String key = Route.of(RepoPath.of(url.basePath()).value()).looseKey();
            return key.endsWith(route.looseKey())
                    ? Optional.of(url.withBasePath(
                            key.substring(0, key.length() - route.looseKey().length())))
                    : Optional.empty();
        });
    }
}
