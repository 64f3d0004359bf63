package io.github.llmstxt.core.site;

import java.util.List;
import java.util.function.Predicate;

/** Reads the front matter that keeps a page out of the sitemap. */
public final class SitemapFlag {
    /** Of every so many pages, one may lack a flag that came with the theme. */
    private static final int NEARLY_ALL = 5;

    private SitemapFlag() {}

    /** The flagged pages become unlisted. A flag that nearly every page has is boilerplate, and hides none. */
    public static List<Page> apply(List<Page> pages, Predicate<Page> isFlagged) {
        List<Page> visible = pages.stream()
                .filter(page -> page.omission().isEmpty() && page.kind() != Page.Kind.POST)
                .toList();
        long flagged = visible.stream().filter(isFlagged).count();
        boolean isBoilerplate = flagged > 0 && (visible.size() - flagged) * NEARLY_ALL <= visible.size();
        return isBoilerplate
                ? pages
                : pages.stream()
                        .map(page -> page.omittedIf(isFlagged.test(page), Omission.UNLISTED))
                        .toList();
    }
}
