package io.github.llmstxt.language.rst;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the marks that start reStructuredText's blocks. Follows docutils' {@code states.py}. */
final class Markers {
    private static final String BULLETS = "-*+•‣⁃";
    private static final Pattern ENUMERATOR = Pattern.compile(
            "(?:\\((\\d{1,9}|#|[a-zA-Z]|[ivx]{2,6}|[IVX]{2,6})\\)|(\\d{1,9}|#|[a-zA-Z]|[ivx]{2,6}|[IVX]{2,6})[.)])(?: +|$)");
    private static final String OPTION = "(?:--?|\\+|/)\\w[\\w-]*+(?:[ =](?:<[^<>]++>|[a-zA-Z][\\w-]*+))?+";
    private static final Pattern OPTIONS = Pattern.compile("(" + OPTION + "(?:, " + OPTION + "){0,9})(?:  +|$)");

    /** A list item's number, and the column at which its text starts. */
    record ListMarker(int number, int width) {}

    private Markers() {}

    static boolean isPunctuation(char c) {
        return c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
    }

    /** Whether the line is one punctuation character, repeated. */
    static boolean isAdornment(String line) {
        if (line.isEmpty() || !isPunctuation(line.charAt(0))) {
            return false;
        }
        for (int i = 1; i < line.length(); i++) {
            if (line.charAt(i) != line.charAt(0)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the line is the mark alone, or the mark and a space. */
    static boolean starts(String line, String mark) {
        return line.startsWith(mark) && (line.length() == mark.length() || line.charAt(mark.length()) == ' ');
    }

    static Optional<ListMarker> listMarker(String line) {
        if (!line.isEmpty() && BULLETS.indexOf(line.charAt(0)) >= 0 && starts(line, line.substring(0, 1))) {
            return Optional.of(new ListMarker(Block.Item.BULLET, 1 + SourceLines.indentOf(line.substring(1))));
        }
        int wordEnd = (line + ' ').indexOf(' ');
        if (wordEnd == 0 || ".)".indexOf(line.charAt(wordEnd - 1)) < 0) {
            return Optional.empty();
        }
        Matcher enumerator = ENUMERATOR.matcher(line);
        if (!enumerator.lookingAt()) {
            return Optional.empty();
        }
        String label = enumerator.group(enumerator.start(1) < 0 ? 2 : 1);
        int number = Character.isDigit(label.charAt(0)) ? Integer.parseInt(label) : Block.Item.NEXT;
        return Optional.of(new ListMarker(number, enumerator.end()));
    }

    /** The offset of the colon that ends a leading {@code :name:}, or -1. */
    static int fieldNameEnd(String line) {
        if (line.length() < 3 || line.charAt(0) != ':' || line.charAt(1) == ' ' || line.charAt(1) == ':') {
            return -1;
        }
        for (int i = 1; i < line.length(); i++) {
            if (line.charAt(i) == '\\') {
                i++;
            } else if (line.charAt(i) == ':') {
                char next = i + 1 < line.length() ? line.charAt(i + 1) : ' ';
                if (next == ' ' || next == '`') {
                    return next == ' ' && line.charAt(i - 1) != ' ' ? i : -1;
                }
            }
        }
        return -1;
    }

    /** The options that start an entry of an option list, such as {@code -o FILE, --out=FILE}. */
    static Optional<String> commandOptions(String line) {
        if ("-+/".indexOf(line.charAt(0)) < 0) {
            return Optional.empty();
        }
        Matcher options = OPTIONS.matcher(line);
        return options.lookingAt() ? Optional.of(options.group(1)) : Optional.empty();
    }
}
