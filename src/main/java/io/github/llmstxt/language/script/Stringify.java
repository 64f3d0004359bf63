package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One call of {@code JSON.stringify}: picks what JavaScript would write, and leaves the writing to {@link JsonText}. */
final class Stringify {
    private static final int WIDEST_INDENT = 10;

    private final Budget budget;
    private final Arguments arguments;
    private Optional<Value> unknown = Optional.empty();

    Stringify(Budget budget, Arguments arguments) {
        this.budget = budget;
        this.arguments = arguments;
    }

    Value call() {
        if (!(arguments.get(1) instanceof Value.Nothing)) {
            return arguments.unsupported("JSON.stringify");
        }
        String indent = arguments.get(2) instanceof Value.Str text
                ? text.value().substring(0, Math.min(WIDEST_INDENT, text.value().length()))
                : " ".repeat(Math.max(0, Math.min(WIDEST_INDENT, arguments.integer(2, 0))));
        String json = JsonText.of(written(arguments.get(0)), indent, budget::spendOnText);
        budget.spendOnText(json.length());
        return unknown.orElse(isLeftOut(arguments.get(0)) ? Value.Nothing.UNDEFINED : Value.of(json));
    }

    private Object written(Value value) {
        budget.enter();
        try {
            if (value instanceof Value.Arr array) {
                List<Object> items = new ArrayList<>();
                array.items.forEach(item -> items.add(written(item)));
                return items;
            }
            if (value instanceof Value.Obj object && object.others.isEmpty()) {
                Map<String, Object> members = new LinkedHashMap<>();
                for (String key : Values.keys(object)) {
                    if (!isLeftOut(object.get(key))) {
                        members.put(key, written(object.get(key)));
                    }
                }
                return members;
            }
            return scalar(value);
        } finally {
            budget.leave();
        }
    }

    private Object scalar(Value value) {
        if (value instanceof Value.Num number) {
            double amount = number.value();
            return Double.isFinite(amount) ? new Data.Numeric(amount, Numbers.format(amount), 0) : Data.ABSENT;
        } else if (value instanceof Value.Bool flag) {
            return flag.value();
        } else if (value instanceof Value.Str text) {
            return text.value();
        } else if (!(value instanceof Value.Nothing) && !isLeftOut(value)) {
            unknown = Optional.of(arguments.unknown(value));
        }
        return Data.ABSENT;
    }

    private static boolean isLeftOut(Value value) {
        return value == Value.Nothing.UNDEFINED || value instanceof Value.Closure;
    }
}
