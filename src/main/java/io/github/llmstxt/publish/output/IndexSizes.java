package io.github.llmstxt.publish.output;

import io.github.llmstxt.publish.Article;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Tells an agent how large a file of pages is before it fetches that. */
final class IndexSizes {
    /** About what a page's title and source line take. */
    private static final int HEADER_BYTES = 80;

    private static final int BYTES_PER_TOKEN = 4;
    private static final long KB = 1000;
    private static final long MB = 1000 * KB;
    private static final long SMALL = 10 * KB;

    private IndexSizes() {}

    /** Rounded to one digit, so that an edit to a page seldom changes the index. */
    static String of(List<Article> articles) {
        long bytes = articles.stream()
                .mapToLong(article -> article.document().bytes() + HEADER_BYTES)
                .sum();
        long rounded = new BigDecimal(bytes).round(new MathContext(1)).longValue();
        if (rounded < SMALL) {
            return "under " + SMALL / KB + " KB";
        }
        String size = rounded < MB ? rounded / KB + " KB" : rounded / MB + " MB";
        return String.format(Locale.ROOT, "about %s (%,d tokens)", size, rounded / BYTES_PER_TOKEN);
    }
}
