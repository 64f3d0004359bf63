package io.github.llmstxt.language.markdown;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The link definitions of one file, read only if a link may need them. */
final class Definitions {
    static final int LONGEST_LABEL = 999;

    record Definition(Destination destination, Place place) {}

    private final Passage passage;
    private final Dialect dialect;
    private @Nullable Map<String, Definition> byLabel;

    Definitions(Passage passage, Dialect dialect) {
        this.passage = passage;
        this.dialect = dialect;
    }

    /** The destination of the definition that starts at an offset, or null. */
    static @Nullable Destination parse(String text, int at) {
        int labelEnd = labelEnd(text, at, text.length());
        boolean isDefinition = labelEnd > at + 2 && Lines.at(text, labelEnd) == ':' && text.charAt(at + 1) != '^';
        if (!isDefinition || Lines.skipWhitespace(text, at + 1) == labelEnd - 1) {
            return null;
        }
        if (text.startsWith("[//]: #", at)) {
            // The customary way to write a comment, whose text often breaks the rules for a title.
            return new Destination("#", labelEnd, labelEnd, "", Lines.end(text, at));
        }
        return Destination.afterColon(text, labelEnd + 1);
    }

    /** The offset after the {@code [label]} that starts at an offset, or -1. */
    static int labelEnd(String text, int open, int limit) {
        if (Lines.at(text, open) != '[') {
            return -1;
        }
        int last = Math.min(limit, open + LONGEST_LABEL);
        for (int at = open + 1; at < last && text.charAt(at) != '['; at++) {
            if (text.charAt(at) == ']') {
                return at + 1;
            } else if (text.charAt(at) == '\\') {
                at++;
            }
        }
        return -1;
    }

    @Nullable
    Definition find(String label) {
        if (byLabel == null) {
            byLabel = read();
        }
        return byLabel.isEmpty() ? null : byLabel.get(key(label));
    }

    private Map<String, Definition> read() {
        String text = passage.text();
        Map<String, Definition> found = new HashMap<>();
        int last = text.lastIndexOf("]:");
        if (last < 0) {
            return found;
        }
        LineCounter lines = new LineCounter(text);
        for (int start : new TagIndex(text, dialect, Reading.Parent.PAGE, last).definitions()) {
            String label = text.substring(start + 1, labelEnd(text, start, text.length()) - 1);
            Destination destination = Objects.requireNonNull(parse(text, start));
            found.putIfAbsent(key(label), new Definition(destination, passage.placeOfLine(lines.indexAt(start))));
        }
        return found;
    }

    /** Lower case and then upper case folds as Unicode does, so that ẞ matches SS. */
    private static String key(String label) {
        return Markup.oneLine(label).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    }
}
