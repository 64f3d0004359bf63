package io.github.llmstxt.script;

import io.github.llmstxt.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One call of {@code JSON.stringify}. */
final class JsonWriter {
    private static final int WIDEST_INDENT = 10;

    private final Budget budget;
    private final Arguments arguments;
    private final String indent;
    private Optional<Value> unknown = Optional.empty();

    JsonWriter(Budget budget, Arguments arguments) {
        this.budget = budget;
        this.arguments = arguments;
        this.indent = arguments.get(2) instanceof Value.Str text
                ? text.value()
                : " ".repeat(Math.max(0, Math.min(WIDEST_INDENT, arguments.integer(2, 0))));
    }

    Value write() {
        if (!(arguments.get(1) instanceof Value.Nothing)) {
            return arguments.unsupported("JSON.stringify");
        }
        String json = write(arguments.get(0), indent.isEmpty() ? "" : "\n");
        return unknown.orElse(arguments.has(0) ? Value.of(json) : Value.Nothing.UNDEFINED);
    }

    private String write(Value value, String margin) {
        budget.enter();
        List<String> parts = new ArrayList<>();
        String json;
        if (value instanceof Value.Arr array) {
            array.items.forEach(item -> parts.add(write(item, margin + indent)));
            json = "[" + lay(parts, margin) + "]";
        } else if (value instanceof Value.Obj object && object.others.isEmpty()) {
            for (String key : Values.keys(object)) {
                if (!isLeftOut(object.get(key))) {
                    parts.add(Quoting.json(key)
                            + (indent.isEmpty() ? ":" : ": ")
                            + write(object.get(key), margin + indent));
                }
            }
            json = "{" + lay(parts, margin) + "}";
        } else {
            json = scalar(value);
        }
        budget.spendOnText(json.length());
        budget.leave();
        return json;
    }

    private String scalar(Value value) {
        if (value instanceof Value.Str text) {
            return Quoting.json(text.value());
        }
        Optional<String> text = isLeftOut(value) ? Optional.of("null") : Values.text(value);
        if (text.isEmpty()) {
            unknown = Optional.of(arguments.unknown(value));
        }
        return text.orElse("");
    }

    private String lay(List<String> parts, String margin) {
        budget.spendOnText((long) parts.size() * (margin.length() + indent.length()));
        return parts.isEmpty() ? "" : margin + indent + String.join("," + margin + indent, parts) + margin;
    }

    private static boolean isLeftOut(Value value) {
        return value == Value.Nothing.UNDEFINED || value instanceof Value.Closure;
    }
}
