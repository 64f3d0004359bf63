package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.text.Sentences;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks the sentence that describes a page, in any script. */
final class LeadSentence {
    /** Past this many characters a sentence is cut, at a clause if it can be. */
    private static final int LONGEST = 240;
    /** A first sentence shorter than this, such as "Welcome!", takes the next one along. */
    private static final int SHORTEST = 16;

    private static final String FULL_STOPS = "。！？।॥۔؟։።။។｡";
    private static final String CLOSERS = "\"')]”’»」』）";
    private static final String CLAUSE_ENDS = ",;:—–，、；：،";
    private static final Set<String> ABBREVIATIONS = Set.of(
            "vs", "cf", "approx", "incl", "excl", "resp", "esp", "fig", "eq", "no", "nr", "vol", "ver", "sec", "ch",
            "mr", "mrs", "ms", "dr", "prof", "st", "al", "aka", "ca", "bzw", "ggf", "vgl", "sog", "ex", "ej", "sr",
            "sra", "напр", "см", "др", "рис");

    private static final Pattern POINTER = Pattern.compile(",? (such as|including|for example|e\\.g\\.|namely)$");

    private LeadSentence() {}

    /** Whether plain text says something, and is no label such as "Requirements" or "Since 2.0". */
    static boolean isProse(String plain) {
        int letters = 0;
        int words = 1;
        for (int at = 0; at < plain.length(); at++) {
            char c = plain.charAt(at);
            letters += Character.isLetter(c) ? 1 : 0;
            words += c == ' ' || isUnspaced(c) ? 1 : 0;
        }
        return letters > 1 && (words > 2 || isEnded(plain));
    }

    /** Whether it ends as a sentence does. */
    static boolean isEnded(String plain) {
        int end = plain.length();
        while (end > 0 && CLOSERS.indexOf(plain.charAt(end - 1)) >= 0) {
            end--;
        }
        return end > 0 && (".!?…" + FULL_STOPS).indexOf(plain.charAt(end - 1)) >= 0;
    }

    static boolean isLeadIn(String sentence) {
        return sentence.endsWith(":") || sentence.endsWith("：");
    }

    /** The first sentence of a paragraph's plain text. */
    static String first(String plain) {
        int depth = 0;
        for (int at = 0; at < plain.length() && at < LONGEST; at++) {
            char c = plain.charAt(at);
            depth = c == '(' ? depth + 1 : c == ')' ? Math.max(0, depth - 1) : depth;
            int end = depth == 0 ? sentenceEnd(plain, at) : -1;
            // A question only leads in to its answer.
            if (c != '?' && c != '？' && end >= (FULL_STOPS.indexOf(c) >= 0 ? SHORTEST / 2 : SHORTEST)) {
                return plain.substring(0, end);
            }
        }
        return plain.length() <= LONGEST ? plain : shorten(plain);
    }

    /** A lead-in completed by the short items that it leads to, or else left open, as in "You will need…". */
    static String completed(String leadIn, List<String> items) {
        String whole = leadIn + " " + String.join(", ", items);
        if (!items.isEmpty() && whole.length() <= LONGEST) {
            return whole;
        }
        String unfinished = leadIn.substring(0, leadIn.length() - 1).stripTrailing();
        String words = POINTER.matcher(unfinished).replaceFirst("");
        return isEnded(words) ? words : words + (words.equals(unfinished) ? "…" : ".");
    }

    private static int sentenceEnd(String plain, int at) {
        char c = plain.charAt(at);
        boolean isFullStop = FULL_STOPS.indexOf(c) >= 0;
        if (!isFullStop && c != '.' && c != '!' && c != '?') {
            return -1;
        }
        int end = at + 1;
        while (CLOSERS.indexOf(Lines.at(plain, end)) >= 0) {
            end++;
        }
        if (isFullStop || end == plain.length()) {
            return end;
        }
        if (plain.charAt(end) != ' ' || Lines.at(plain, at - 1) <= ' ') {
            return -1;
        }
        String word = plain.substring(plain.lastIndexOf(' ', at) + 1, at).replace("(", "");
        boolean goesOn = Character.isLowerCase(Lines.at(plain, end + 1));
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

    private static String shorten(String plain) {
        for (int at = LONGEST; at > LONGEST / 2; at--) {
            char c = plain.charAt(at - 1);
            if (CLAUSE_ENDS.indexOf(c) >= 0 && (plain.charAt(at) == ' ' || c > 0x2000)) {
                return plain.substring(0, at - 1).stripTrailing() + "…";
            }
        }
        return Sentences.shorten(plain, LONGEST);
    }

    /** Chinese, Japanese, Thai, Lao, Khmer and Burmese put no spaces between words. */
    private static boolean isUnspaced(char c) {
        return (c >= 0x3040 && c <= 0x9FFF)
                || (c >= 0x0E00 && c <= 0x0EFF)
                || (c >= 0x1000 && c <= 0x109F)
                || (c >= 0x1780 && c <= 0x17FF);
    }
}
