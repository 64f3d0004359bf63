package io.github.llmstxt.core.data;

import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Quoting;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON from {@link Data}, maps, collections, numbers and flags. An empty optional is {@code null}, an enum
 * constant is its kebab-case name, and anything else is its {@code toString()}.
 */
public final class JsonText {
    /** Other spellings, such as YAML's {@code no} and {@code 007}, are written as text. */
    private static final Pattern NUMBER_OR_FLAG =
            Pattern.compile("true|false|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?");

    private final StringBuilder json = new StringBuilder();
    private final String indent;
    private final LongConsumer onItem;

    private JsonText(String indent, LongConsumer onItem) {
        this.indent = indent;
        this.onItem = onItem;
    }

    /** A whole document: indented, with a final line break, and safe to print in a workflow's log. */
    public static String of(Object value) {
        // A runner reads its legacy commands anywhere in a line. The escape means the same to a JSON parser.
        return indented(value).replace("##[", "#\\u0023[") + "\n";
    }

    public static String indented(Object value) {
        return of(value, "  ", length -> {});
    }

    public static String compact(Object value) {
        return of(value, "", length -> {});
    }

    /** With no indent it is one line. {@code onItem} gets the length of each item and member, and may throw to stop. */
    public static String of(Object value, String indent, LongConsumer onItem) {
        JsonText writer = new JsonText(indent, onItem);
        writer.write(value, indent.isEmpty() ? "" : "\n");
        return writer.json.toString();
    }

    /** A map that keeps its order, from keys and values in turn. It may be added to. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            members.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return members;
    }

    private void write(@Nullable Object value, String lineStart) {
        if (value == null) {
            json.append("null");
        } else if (value instanceof Data data) {
            write(data.untagged(), lineStart);
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), lineStart);
        } else if (value instanceof OptionalLong number) {
            write(number.isPresent() ? number.getAsLong() : null, lineStart);
        } else if (value instanceof Map<?, ?> members) {
            items('{', members.entrySet(), '}', lineStart);
        } else if (value instanceof Map.Entry<?, ?> member) {
            json.append(Quoting.json(member.getKey().toString())).append(indent.isEmpty() ? ":" : ": ");
            write(member.getValue(), lineStart);
        } else if (value instanceof Collection<?> elements) {
            items('[', elements, ']', lineStart);
        } else {
            String text = value instanceof Enum<?> constant ? Names.kebab(constant) : value.toString();
            scalar(text, value instanceof Number || value instanceof Boolean);
        }
    }

    private void write(Data value, String lineStart) {
        if (value instanceof Data.Numeric || value instanceof Data.Flag) {
            scalar(value.text().orElseThrow(), true);
        } else {
            write(value.isMapping() ? value.entries() : value.isSequence() ? value.items() : value.text(), lineStart);
        }
    }

    private void scalar(String text, boolean isNumberOrFlag) {
        json.append(isNumberOrFlag && NUMBER_OR_FLAG.matcher(text).matches() ? text : Quoting.json(text));
    }

    private void items(char open, Collection<?> items, char close, String lineStart) {
        json.append(open);
        String inner = lineStart + indent;
        String separator = "";
        for (Object item : items) {
            int start = json.length();
            json.append(separator).append(inner);
            write(item, inner);
            onItem.accept((long) json.length() - start);
            separator = ",";
        }
        json.append(items.isEmpty() ? "" : lineStart).append(close);
    }
}
