package io.github.llmstxt.openapi;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.text.Quoting;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes data as JSON. */
final class JsonText {
    private static final int ITEMS_IN_AN_EXAMPLE = 2;
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    private final StringBuilder json = new StringBuilder();
    private final boolean example;

    private JsonText(boolean example) {
        this.example = example;
    }

    /** Indented, with every array cut to two items. */
    static String example(Data value) {
        return new JsonText(true).write(value, "\n").toString();
    }

    static String compact(Data value) {
        return new JsonText(false).write(value, "").toString();
    }

    /** A scalar's own text; anything else as JSON. */
    static String plain(Data value) {
        return value.text().orElseGet(() -> compact(value));
    }

    private StringBuilder write(Data tagged, String lineStart) {
        Data value = tagged.untagged();
        String inner = example ? lineStart + "  " : "";
        String separator = "";
        if (value.isMapping()) {
            json.append('{');
            for (Map.Entry<String, Data> member : value.entries().entrySet()) {
                json.append(separator)
                        .append(inner)
                        .append(Quoting.json(member.getKey()))
                        .append(example ? ": " : ":");
                write(member.getValue(), inner);
                separator = ",";
            }
            return json.append(separator.isEmpty() ? "" : lineStart).append('}');
        }
        if (value.isSequence()) {
            json.append('[');
            List<Data> items = value.items();
            for (Data item : example ? items.subList(0, Math.min(ITEMS_IN_AN_EXAMPLE, items.size())) : items) {
                json.append(separator).append(inner);
                write(item, inner);
                separator = ",";
            }
            return json.append(separator.isEmpty() ? "" : lineStart).append(']');
        }
        return json.append(value.text()
                .map(text -> isBare(value, text) ? text : Quoting.json(text))
                .orElse("null"));
    }

    /** OpenAPI is YAML 1.2, where {@code no} and {@code 007} are text. */
    private static boolean isBare(Data value, String text) {
        return value instanceof Data.Numeric
                ? NUMBER.matcher(text).matches()
                : value instanceof Data.Flag && (text.equals("true") || text.equals("false"));
    }
}
