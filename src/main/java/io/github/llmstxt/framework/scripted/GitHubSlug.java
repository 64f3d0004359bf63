package io.github.llmstxt.framework.scripted;

import java.util.Locale;

/** Slugs as GitHub makes them of headings, which Astro uses for paths and Docusaurus for categories. */
public final class GitHubSlug {
    private GitHubSlug() {}

    /** Lower case, with a hyphen for each space, and no punctuation but hyphens and underscores. */
    public static String of(String text) {
        StringBuilder slug = new StringBuilder(text.length());
        String lower = text.toLowerCase(Locale.ROOT);
        for (int at = 0; at < lower.length(); at = lower.offsetByCodePoints(at, 1)) {
            int point = lower.codePointAt(at);
            if (point == ' ' || point == '-') {
                slug.append('-');
            } else if (Character.isAlphabetic(point) || Character.isDigit(point) || isMarkOrConnector(point)) {
                slug.appendCodePoint(point);
            }
        }
        return slug.toString();
    }

    private static boolean isMarkOrConnector(int point) {
        int type = Character.getType(point);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.CONNECTOR_PUNCTUATION;
    }
}
