package io.github.llmstxt.core.site;

/**
 * How much a site's sources tell of its URLs, and so where a link that leads to no page is dead.
 *
 * @param folderDepth down to this depth, a folder of pages has a URL although it has no page of its own
 */
public record KnownRoutes(Extent extent, int folderDepth) {
    public static final KnownRoutes DOCS_FOLDERS = new KnownRoutes(Extent.DOCS_FOLDERS, 0);
    public static final KnownRoutes DOCS_SITE = new KnownRoutes(Extent.DOCS_SITE, 0);
    public static final KnownRoutes COMPLETE = new KnownRoutes(Extent.COMPLETE, 0);

    public enum Extent {
        /** The folders that hold the docs. Code that we do not read may serve other routes beside them. */
        DOCS_FOLDERS,
        /** Every page below the base. The domain may still have a shop or a blog, and the build may add files. */
        DOCS_SITE,
        /** All that is served below the base is a page, a static file, a redirect or an open route. */
        COMPLETE
    }
}
