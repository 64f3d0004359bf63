package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.publish.Publication;

/**
 * Writes a link to a page of a site the way that an index writes its others.
 *
 * @param folderRoute the route of the folder that the index is served from
 */
record LinkManner(Publication publication, String folderRoute) {

    /** The URL of the page's Markdown if the model is a link to Markdown, else of the page. */
    String urlOf(Page page, String model) {
        String path = model.substring(0, Urls.pathEnd(model));
        return path.endsWith(".md") ? markdownLike(path, page) : publication.htmlUrl(page);
    }

    /** A full URL on the site, made as relative as the model is, or given the model's {@code www.} or lack of it. */
    String like(String model, String url) {
        SiteUrl site = publication.site().url();
        String fromRoot = url.substring(site.origin().length());
        if (!SiteLinks.isRelative(model)) {
            return SiteUrl.parse(model)
                    .filter(site::isTwinOf)
                    .map(twin -> twin.origin() + fromRoot)
                    .orElse(url);
        }
        String folder = site.resolve(folderRoute);
        if (!model.startsWith("/") && url.startsWith(folder) && url.length() > folder.length()) {
            return url.substring(folder.length());
        }
        return model.startsWith("/") || site.isUnknown() ? fromRoot : url;
    }

    /** Where something else serves the Markdown, only the index's own links show how it names the files. */
    private String markdownLike(String model, Page page) {
        SiteUrl site = publication.site().url();
        String path = page.route().path();
        if (path.endsWith(".md")) {
            return publication.htmlUrl(page);
        }
        if (publication.writesPageMarkdown() || !page.route().fragment().isEmpty()) {
            return publication.markdownUrl(page);
        }
        if (model.endsWith(".html.md") && (path.endsWith(".html") || path.endsWith("/"))) {
            return site.resolve(path + (path.endsWith("/") ? "index.html.md" : ".md"));
        }
        boolean isBesideFolder = path.endsWith("/") && !("/" + model).endsWith("/index.md");
        return isBesideFolder
                ? site.resolve(path.substring(0, path.length() - 1) + ".md")
                : publication.markdownUrl(page);
    }
}
