package io.github.llmstxt.check.eval;

import io.github.llmstxt.core.text.Slugs;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts text of any script into the terms that a search compares. */
public final class Terms {
    /** Scripts that put no spaces between words, or join particles to them. They are compared by pairs of letters. */
    private static final Set<UnicodeScript> UNSPACED = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR,
            UnicodeScript.TIBETAN);

    private static final int PROLONGED_SOUND_MARK = 0x30FC;
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> STOP_WORDS = Set.of(
            ("a an and are as at be by can do does for from how i if in is it me my of on or s should that the this to we what"
                            + " when where which who why will with you your")
                    .split(" "));
    /** Longest first. Taking one off makes "configure", "configuring" and "configuration" meet. */
    private static final List<String> ENDINGS =
            List.of("ation", "ating", "ated", "ment", "ate", "ing", "ion", "ied", "ie", "ed", "e", "y");

    private static final int SHORTEST_STEM = 3;
    /** Other languages inflect in too many ways to list, but mostly at a word's end. */
    private static final int FOREIGN_STEM = 6;

    private Terms() {}

    public static List<String> of(String text) {
        String unaccented = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        int[] points = Normalizer.normalize(unaccented, Normalizer.Form.NFC)
                .codePoints()
                .toArray();
        List<String> terms = new ArrayList<>();
        int start = 0;
        while (start < points.length) {
            int end = start + 1;
            if (isWordPart(points[start])) {
                boolean unspaced = isUnspaced(points[start]);
                while (end < points.length && isWordPart(points[end]) && isUnspaced(points[end]) == unspaced) {
                    end++;
                }
                if (unspaced) {
                    addPairs(points, start, end, terms);
                } else {
                    addWord(new String(points, start, end - start), terms);
                }
            }
            start = end;
        }
        return terms;
    }

    private static void addPairs(int[] points, int start, int end, List<String> terms) {
        int length = Math.min(2, end - start);
        for (int at = start; at + length <= end; at++) {
            terms.add(new String(points, at, length));
        }
    }

    /** {@code useState} is found by "usestate" and by "state". */
    private static void addWord(String word, List<String> terms) {
        String[] humps = CAMEL_HUMP.split(word);
        addStem(word, terms);
        for (int i = 0; humps.length > 1 && i < humps.length; i++) {
            addStem(humps[i], terms);
        }
    }

    private static void addStem(String word, List<String> terms) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (!STOP_WORDS.contains(lower)) {
            terms.add(lower.charAt(0) < 0x80 ? englishStem(lower) : foreignStem(lower));
        }
    }

    private static String englishStem(String word) {
        boolean plural =
                word.length() > SHORTEST_STEM && word.endsWith("s") && !word.endsWith("ss") && !word.endsWith("us");
        String stem = plural ? word.substring(0, word.length() - 1) : word;
        // Twice, so that "deployment" ends where "deploy" does.
        stem = withoutEnding(withoutEnding(stem));
        int last = stem.length() - 1;
        boolean doubled = last >= SHORTEST_STEM
                && stem.charAt(last) == stem.charAt(last - 1)
                && Character.isLetter(stem.charAt(last));
        return doubled ? stem.substring(0, last) : stem;
    }

    private static String withoutEnding(String word) {
        for (String ending : ENDINGS) {
            if (word.endsWith(ending) && word.length() - ending.length() >= SHORTEST_STEM) {
                return word.substring(0, word.length() - ending.length());
            }
        }
        return word;
    }

    private static String foreignStem(String word) {
        return word.substring(
                0, word.offsetByCodePoints(0, Math.min(FOREIGN_STEM, word.codePointCount(0, word.length()))));
    }

    private static boolean isWordPart(int point) {
        return Character.isLetterOrDigit(point) || Slugs.isMark(point);
    }

    private static boolean isUnspaced(int point) {
        return point >= 0x80 && (point == PROLONGED_SOUND_MARK || UNSPACED.contains(UnicodeScript.of(point)));
    }
}
