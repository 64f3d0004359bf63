package io.github.llmstxt.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the sentences of plain text in any script, and shortens it without cutting a word. */
public final class Sentences {
    private static final String FULL_STOPS = "。！？।॥۔؟։።။។｡";
    private static final String CLOSERS = "\"')]”’»」』）";
    private static final String PAUSES = " 、，；";
    private static final Set<String> ABBREVIATIONS = Set.of(
            "vs", "cf", "approx", "incl", "excl", "resp", "esp", "fig", "eq", "no", "nr", "vol", "ver", "sec", "ch",
            "mr", "mrs", "ms", "dr", "prof", "st", "al", "aka", "ca", "bzw", "ggf", "vgl", "sog", "ex", "ej", "sr",
            "sra", "напр", "см", "др", "рис");

    private Sentences() {}

    /** The last one may lack its final mark. */
    public static List<String> split(String text) {
        List<String> sentences = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            depth = c == '(' || c == '（' ? depth + 1 : c == ')' || c == '）' ? Math.max(0, depth - 1) : depth;
            int end = depth == 0 ? sentenceEnd(text, at) : -1;
            if (end > 0) {
                sentences.add(text.substring(start, end).strip());
                start = end;
                at = end - 1;
            }
        }
        if (!text.substring(start).isBlank()) {
            sentences.add(text.substring(start).strip());
        }
        return sentences;
    }

    /** Whether it says something, and is no label such as "Requirements" or "Since 2.0". */
    public static boolean isProse(String text) {
        int letters = 0;
        int words = 1;
        for (int at = 0; at < text.length() && (letters < 2 || words < 3); at++) {
            char c = text.charAt(at);
            letters += Character.isLetter(c) ? 1 : 0;
            words += c == ' ' || isUnspaced(c) ? 1 : 0;
        }
        return letters > 1 && (words > 2 || isEnded(text));
    }

    /** Whether it ends as a sentence does. */
    public static boolean isEnded(String text) {
        int end = text.length();
        while (end > 0 && CLOSERS.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end > 0 && (".!?…" + FULL_STOPS).indexOf(text.charAt(end - 1)) >= 0;
    }

    /** Whether it ends in a colon or an ellipsis, and so needs what follows it. */
    public static boolean isLeadIn(String text) {
        return text.endsWith(":") || text.endsWith("：") || text.endsWith("...") || text.endsWith("…");
    }

    /** Chinese, Japanese, Thai, Lao, Khmer and Burmese put no spaces between words. */
    public static boolean isUnspaced(char c) {
        return c >= 0x0E00
                && ((c >= 0x3040 && c <= 0x9FFF)
                        || c <= 0x0EFF
                        || (c >= 0x1000 && c <= 0x109F)
                        || (c >= 0x1780 && c <= 0x17FF));
    }

    /** At most {@code limit} characters: whole sentences where they fill a third of it, else whole words and "…". */
    public static String shorten(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        for (int end = limit - 1; end > limit / 3; end--) {
            if (sentenceEnd(text, end) == end + 1) {
                return text.substring(0, end + 1);
            }
        }
        for (int end = limit - 1; end > 0; end--) {
            if (PAUSES.indexOf(text.charAt(end)) >= 0 || Character.isIdeographic(text.charAt(end))) {
                return text.substring(0, end).replaceFirst("[ ,;:(]+$", "") + "…";
            }
        }
        return "";
    }

    /** Cuts a list between two of its items, and says that there are more. The first item always stays. */
    public static String shortenList(String list, String separator, int limit) {
        int cut = list.lastIndexOf(separator, limit);
        cut = cut < 0 ? list.indexOf(separator) : cut;
        return list.length() <= limit || cut < 0 ? list : list.substring(0, cut) + separator + "and more.";
    }

    /** Where the sentence ends whose final mark is at that offset, or -1. */
    private static int sentenceEnd(String text, int at) {
        char c = text.charAt(at);
        boolean isFullStop = c > 0x7F && FULL_STOPS.indexOf(c) >= 0;
        if (!isFullStop && c != '.' && c != '!' && c != '?') {
            return -1;
        }
        int end = at + 1;
        while (end < text.length() && CLOSERS.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        if (isFullStop || end >= text.length() - 1) {
            return isFullStop || end == text.length() ? end : -1;
        }
        if (text.charAt(end) != ' ' || at == 0 || text.charAt(at - 1) <= ' ') {
            return -1;
        }
        String word = text.substring(text.lastIndexOf(' ', at) + 1, at).replace("(", "");
        boolean goesOn = Character.isLowerCase(text.charAt(end + 1));
        if (c != '.') {
            return goesOn ? -1 : end;
        }
        // A sentence may well start with a name in lower case, so that alone proves nothing after an ordinary word.
        boolean mayEnd = word.endsWith(".")
                || end > at + 1
                || List.of("etc", "Inc", "Ltd", "Co", "Corp").contains(word);
        return isAbbreviation(word) || (mayEnd && goesOn) ? -1 : end;
    }

    /** Initials, dotted forms such as "e.g" and "z.B", and the usual short words. */
    private static boolean isAbbreviation(String word) {
        int length = word.length();
        boolean endsInLetter = length > 0 && Character.isLetter(word.charAt(length - 1)) && !isUnspaced(word.charAt(0));
        boolean isDotted = length >= 3
                && word.charAt(length - 2) == '.'
                && Character.isLetter(word.charAt(length - 3))
                && length <= 7
                && word.charAt(1) == '.';
        return (endsInLetter && (length == 1 || isDotted)) || ABBREVIATIONS.contains(word.toLowerCase(Locale.ROOT));
    }
}
