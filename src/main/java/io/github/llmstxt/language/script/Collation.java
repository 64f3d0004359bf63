package io.github.llmstxt.language.script;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;

/** The order of JavaScript's {@code localeCompare} for Latin text, the same whatever the machine's locale. */
public enum Collation implements Comparator<String> {
    PLAIN,
    /** Runs of digits compare as numbers, so that {@code 2} comes before {@code 10}. */
    NUMERIC;

    private static final String PUNCTUATION = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

    @Override
    public int compare(String first, String second) {
        int byLetters = key(first).compareTo(key(second));
        // Lower case goes first where nothing else differs.
        return byLetters != 0 ? byLetters : second.compareTo(first);
    }

    private String key(String text) {
        String letters = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        int at = 0;
        while (at < letters.length()) {
            int end = at;
            while (this == NUMERIC
                    && end < letters.length()
                    && letters.charAt(end) >= '0'
                    && letters.charAt(end) <= '9') {
                end++;
            }
            char c = letters.charAt(at);
            if (end > at) {
                while (at < end - 1 && letters.charAt(at) == '0') {
                    at++;
                }
                key.append('0').append((char) (end - at)).append(letters, at, end);
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                key.append(PUNCTUATION.indexOf(c) >= 0 ? (char) PUNCTUATION.indexOf(c) : c);
            }
            at = Math.max(end, at + 1);
        }
        return key.toString();
    }
}
