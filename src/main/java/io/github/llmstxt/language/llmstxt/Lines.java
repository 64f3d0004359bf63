package io.github.llmstxt.language.llmstxt;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** A text's lines as CommonMark counts them, with no byte changed: any line end, and perhaps a byte-order mark. */
public final class Lines {
    private static final int LONGEST_SHORT_LINE = 4000;

    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(text.startsWith("\uFEFF") ? 1 : 0);
        for (int i = 0; i < text.length() - 1; i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && text.charAt(i + 1) != '\n')) {
                found.add(i + 1);
            }
        }
        this.starts = found.build().toArray();
    }

    public String text() {
        return text;
    }

    public int count() {
        return starts.length;
    }

    /** The 1-based line that holds the offset. */
    public int numberAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return Math.max(1, found >= 0 ? found + 1 : -found - 1);
    }

    public int start(int line) {
        return line > starts.length ? text.length() : starts[line - 1];
    }

    /** Where the line's own text ends, before its line break. */
    public int end(int line) {
        int end = start(line + 1);
        while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    /** The line less its line break. */
    public String get(int line) {
        return text.substring(start(line), end(line));
    }

    /** Whether a suggestion may repeat the line. One for each link of a huge line would take quadratic space. */
    public boolean isShort(int line) {
        return end(line) - start(line) <= LONGEST_SHORT_LINE;
    }

    /** The text with whole lines replaced, as a finding's suggestion means it: empty text deletes the line. */
    public String replacing(SortedMap<Integer, String> replacements) {
        StringBuilder edited = new StringBuilder(text.length());
        int copied = 0;
        for (Map.Entry<Integer, String> replacement : replacements.entrySet()) {
            int line = replacement.getKey();
            edited.append(text, copied, start(line))
                    .append(replacement.getValue().replace("\n", lineBreak(line)));
            copied = replacement.getValue().isEmpty() ? start(line + 1) : end(line);
        }
        return edited.append(text, copied, text.length()).toString();
    }

    private String lineBreak(int line) {
        String own = text.substring(end(line), start(line + 1));
        if (!own.isEmpty()) {
            return own;
        }
        return line > 1 ? lineBreak(line - 1) : "\n";
    }
}
