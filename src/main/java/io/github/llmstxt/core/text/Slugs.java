package io.github.llmstxt.core.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntPredicate;

/** The ways in which generators turn text into a piece of a URL. */
public final class Slugs {
    private Slugs() {}

    /** One hyphen for every run of anything but letters, digits, marks and {@code kept}; none at the ends. */
    public static String hyphenate(String text, String kept) {
        return hyphenate(text, point -> Character.isLetterOrDigit(point) || isMark(point) || kept.indexOf(point) >= 0);
    }

    static String hyphenate(String text, IntPredicate isKept) {
        StringBuilder slug = new StringBuilder();
        boolean gap = false;
        for (int point : text.codePoints().toArray()) {
            boolean stays = isKept.test(point);
            if (stays) {
                slug.append(gap && !slug.isEmpty() ? "-" : "").appendCodePoint(point);
            }
            gap = !stays;
        }
        return slug.toString();
    }

    /** As GitHub makes of a heading: lower case, a hyphen for each space, and no punctuation but that and underscores. */
    public static String gitHub(String text) {
        StringBuilder slug = new StringBuilder(text.length());
        String lower = text.toLowerCase(Locale.ROOT);
        for (int at = 0; at < lower.length(); at = lower.offsetByCodePoints(at, 1)) {
            int point = lower.codePointAt(at);
            if (point == ' ' || point == '-') {
                slug.append('-');
            } else if (Character.isAlphabetic(point)
                    || Character.isDigit(point)
                    || isMark(point)
                    || Character.getType(point) == Character.CONNECTOR_PUNCTUATION) {
                slug.appendCodePoint(point);
            }
        }
        return slug.toString();
    }

    public static String withoutAccents(String text) {
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFD)
                .codePoints()
                .filter(point -> Character.getType(point) != Character.NON_SPACING_MARK)
                .forEach(plain::appendCodePoint);
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    public static boolean isMark(int point) {
        int type = Character.getType(point);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }
}
