package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.html.HtmlPage;
import java.util.List;
import java.util.Optional;

/**
 * What a built page says of itself.
 *
 * @param route by the file's path
 * @param title the whole {@code <title>}
 * @param redirect where a stub leads, as written
 * @param links the targets of its links, as written
 */
record BuiltPage(
        RepoPath file,
        Route route,
        String title,
        Optional<String> heading,
        Optional<String> description,
        Optional<String> canonical,
        Optional<String> redirect,
        List<String> links,
        String language,
        boolean isNoindex,
        boolean hasText) {

    /** A build may have many thousands of pages, so their links are kept only on request. */
    static BuiltPage read(RepoPath file, BuiltFolder folder, boolean withLinks) {
        HtmlPage html = folder.read(file);
        return new BuiltPage(
                file,
                folder.routeOf(file),
                html.title(),
                html.heading(),
                html.meta("description").or(() -> html.meta("og:description")),
                html.canonical(),
                html.redirect(),
                withLinks ? html.links() : List.of(),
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
