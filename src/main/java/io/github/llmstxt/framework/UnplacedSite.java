package io.github.llmstxt.framework;

import io.github.llmstxt.core.site.Site;

/** A site whose pages are read, and are the same under any URL. */
@FunctionalInterface
public interface UnplacedSite {
    /** The site under the URL that the context's address settles on. It reads no page and reports nothing. */
    Site place(LoadContext context);
}
