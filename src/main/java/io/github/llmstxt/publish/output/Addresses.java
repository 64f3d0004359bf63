package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import java.util.Optional;

/**
 * The URLs that one generated file uses. They are absolute, but in a repository with no site relative to that file.
 *
 * @param folder the output folder, in the repository
 * @param file the file's path within it
 */
record Addresses(Publication publication, RepoPath folder, String file) {

    Addresses in(String otherFile) {
        return new Addresses(publication, folder, otherFile);
    }

    /** Another generated file. */
    String ofFile(String path) {
        return of(linkable(path));
    }

    /** Another generated file, in the form that {@link #of} takes. */
    String linkable(String path) {
        Site site = publication.site();
        return site.url()
                .resolve(
                        site.url().isNone()
                                ? folder.resolve(path).relativeTo(site.serving().folder())
                                : path);
    }

    String ofEntry(Page page) {
        return of(publication.linkUrl(page));
    }

    String ofSource(Page page) {
        return of(publication.htmlUrl(page));
    }

    /** A link from a converted page, turned to the target's Markdown where that is served. */
    String ofLink(String url) {
        if (!publication.linksToMarkdown()) {
            return of(url);
        }
        return target(url)
                .map(article -> publication.markdownUrl(article.page())
                        + (article.page().route().fragment().isEmpty() ? suffixIn(article, url) : ""))
                .orElse(url);
    }

    /** The URL's query, and its anchor as the Markdown has it. One that names nothing there is dropped. */
    private static String suffixIn(Article target, String url) {
        String[] suffix = url.substring(Urls.pathEnd(url)).split("#", 2);
        Optional<String> anchor = suffix.length < 2 || suffix[1].isEmpty()
                ? Optional.empty()
                : target.document().anchorOf(Urls.decode(suffix[1]), PageText.headingsAbove(target));
        return suffix[0] + anchor.map(slug -> "#" + slug).orElse("");
    }

    Optional<Article> target(String url) {
        return publication.pages().byUrl(url).flatMap(publication::article);
    }

    String of(String url) {
        if (!publication.site().url().isNone() || Urls.hasScheme(url) || url.startsWith("#")) {
            return url;
        }
        int pathEnd = Urls.pathEnd(url);
        String path = Urls.decode(url.substring(0, pathEnd));
        return relative(path, publication.site().serving().folder()) + url.substring(pathEnd);
    }

    private String relative(String path, RepoPath base) {
        String way = base.resolve(path).relativeTo(folder.resolve(file).parent());
        return way.isEmpty() ? "./" : Urls.encodePath(way) + (path.endsWith("/") && !way.endsWith("/") ? "/" : "");
    }
}
