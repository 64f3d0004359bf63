package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Converts between a script's values and {@link Data}. */
final class DataBridge {
    private final Budget budget;

    /** A function is unknown as data, but that very unknown leads back to it. */
    private final IdentityHashMap<Data, Value> functions = new IdentityHashMap<>();

    private final Set<Value> open = Collections.newSetFromMap(new IdentityHashMap<>());

    DataBridge(Budget budget) {
        this.budget = budget;
    }

    boolean isFunction(Data data) {
        return functions.containsKey(data.untagged());
    }

    Data toData(Value value) {
        return toData(value, 0);
    }

    private Data toData(Value value, int line) {
        if (value instanceof Value.Str text) {
            budget.spendOnText(text.value().length());
            return new Data.Text(text.value(), text.line() > 0 ? text.line() : line);
        } else if (value instanceof Value.Num number) {
            return new Data.Numeric(number.value(), Numbers.format(number.value()), line);
        } else if (value instanceof Value.Bool flag) {
            return new Data.Flag(flag.value(), String.valueOf(flag.value()), line);
        } else if (value instanceof Value.Nothing) {
            return Data.ABSENT;
        } else if (value instanceof Value.Markup markup) {
            return new Data.Tagged(Script.JSX, new Data.Text(markup.text(), line), line);
        } else if (value instanceof Value.Closure closure) {
            Data function = new Data.Unknown("a function", closure.code().line());
            functions.put(function, closure);
            return function;
        } else if (value instanceof Value.Arr || value instanceof Value.Obj || value instanceof Value.Wrapped) {
            return container(value, line);
        }
        Value.Unknown unknown = Values.unknown(value, line);
        Data data = new Data.Unknown(unknown.reason(), unknown.line() > 0 ? unknown.line() : line);
        return value instanceof Value.External external && !external.module().isEmpty()
                ? new Data.Tagged(external.module(), data, line)
                : data;
    }

    private Data container(Value value, int line) {
        if (!open.add(value)) {
            return new Data.Unknown("a value that contains itself", line);
        }
        try {
            budget.enter();
            if (value instanceof Value.Wrapped wrapped) {
                return new Data.Tagged(wrapped.module(), toData(wrapped.argument(), line), wrapped.line());
            }
            return value instanceof Value.Arr array ? sequence(array) : mapping((Value.Obj) value);
        } finally {
            budget.leave();
            open.remove(value);
        }
    }

    private Data sequence(Value.Arr array) {
        budget.spend(array.items.size());
        List<Data> items = new ArrayList<>(array.items.size());
        for (Value item : array.items) {
            items.add(toData(item, array.line));
        }
        return new Data.Sequence(Collections.unmodifiableList(items), array.line);
    }

    private Data mapping(Value.Obj object) {
        if (object.kind == Value.Obj.Kind.ADDRESS) {
            return toData(object.get("href"), object.line);
        }
        budget.spend(object.members.size());
        Map<String, Data> members = new LinkedHashMap<>();
        for (String key : Values.keys(object)) {
            members.put(key, toData(object.get(key), object.keyLines.getOrDefault(key, object.line)));
        }
        object.others.ifPresent(others -> members.put(Script.OTHER_KEYS, toData(others, object.line)));
        return new Data.Mapping(Collections.unmodifiableMap(members), new HashMap<>(object.keyLines), object.line);
    }

    Value toValue(Data data) {
        return toValue(data, Value.Nothing.UNDEFINED);
    }

    /** JSON and YAML have null, but no undefined. */
    Value fromFile(Data data) {
        return toValue(data, Value.Nothing.NULL);
    }

    private Value toValue(Data data, Value absent) {
        budget.spend(1);
        if (data instanceof Data.Text text) {
            return new Value.Str(text.value(), text.line());
        } else if (data instanceof Data.Numeric number) {
            return Value.of(number.value());
        } else if (data instanceof Data.Flag flag) {
            return Value.of(flag.value());
        } else if (data instanceof Data.Sequence sequence) {
            Value.Arr array = new Value.Arr(List.of(), sequence.line());
            sequence.elements().forEach(item -> array.items.add(toValue(item, absent)));
            return array;
        } else if (data instanceof Data.Mapping mapping) {
            Value.Obj object = new Value.Obj(mapping.line());
            mapping.members().forEach((key, member) -> object.with(key, toValue(member, absent)));
            if (object.members.remove(Script.OTHER_KEYS) instanceof Value.Unknown others) {
                object.others = Optional.of(others);
            }
            return object;
        } else if (data instanceof Data.Tagged tagged) {
            return tagged.name().equals(Script.JSX)
                    ? new Value.Markup(tagged.text().orElse(""))
                    : toValue(tagged.value(), absent);
        } else if (data instanceof Data.Unknown unknown) {
            return functions.getOrDefault(unknown, new Value.Unknown(unknown.reason(), unknown.line()));
        }
        return absent;
    }
}
