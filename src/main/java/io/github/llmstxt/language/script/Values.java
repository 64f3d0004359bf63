package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** JavaScript's conversions. Each is empty where the value is not known well enough. */
final class Values {
    private Values() {}

    /** Whether nothing can be said of the value itself, as for anything that a package holds or returns. */
    static boolean isOpaque(Value value) {
        return value instanceof Value.Unknown
                || (value instanceof Value.External external
                        && !external.module().isEmpty())
                || value instanceof Value.Recorder
                || (value instanceof Value.Wrapped wrapped && wrapped.argument() instanceof Value.Unknown);
    }

    /** The value if it is unknown already, so that the first reason is kept; else a new unknown. */
    static Value.Unknown unknown(Value cause, int line) {
        Value value = cause.unwrapped();
        if (value instanceof Value.Unknown unknown) {
            return unknown;
        }
        if (value instanceof Value.External external) {
            boolean isGlobal = external.module().isEmpty();
            return new Value.Unknown(isGlobal ? "`" + external.path() + "`" : fromPackage(external.module()), line);
        }
        return new Value.Unknown(
                cause instanceof Value.Wrapped wrapped ? fromPackage(wrapped.module()) : "a computed value", line);
    }

    static String fromPackage(String module) {
        return "a value from `" + module + "`";
    }

    static Optional<Boolean> truth(Value value) {
        if (value instanceof Value.Bool flag) {
            return Optional.of(flag.value());
        }
        if (value instanceof Value.Str text) {
            return Optional.of(!text.value().isEmpty());
        }
        if (value instanceof Value.Num number) {
            return Optional.of(number.value() != 0 && !Double.isNaN(number.value()));
        }
        return isOpaque(value) ? Optional.empty() : Optional.of(!(value instanceof Value.Nothing));
    }

    /** The text of a primitive or a URL. */
    static Optional<String> text(Value value) {
        if (value instanceof Value.Str text) {
            return Optional.of(text.value());
        }
        if (value instanceof Value.Num number) {
            return Optional.of(Numbers.format(number.value()));
        }
        if (value instanceof Value.Bool flag) {
            return Optional.of(String.valueOf(flag.value()));
        }
        if (value instanceof Value.Nothing) {
            return Optional.of(value == Value.Nothing.NULL ? "null" : "undefined");
        }
        if (value instanceof Value.Obj url
                && url.kind == Value.Obj.Kind.ADDRESS
                && url.get("href") instanceof Value.Str href) {
            return Optional.of(href.value());
        }
        return Optional.empty();
    }

    static OptionalDouble number(Value value) {
        if (value instanceof Value.Num number) {
            return OptionalDouble.of(number.value());
        }
        if (value instanceof Value.Str text) {
            return OptionalDouble.of(parseNumber(trim(text.value(), true, true)));
        }
        if (value instanceof Value.Bool flag) {
            return OptionalDouble.of(flag.value() ? 1 : 0);
        }
        if (value instanceof Value.Nothing) {
            return OptionalDouble.of(value == Value.Nothing.NULL ? 0 : Double.NaN);
        }
        return OptionalDouble.empty();
    }

    /** Unlike Java, JavaScript counts no-break spaces and the byte order mark as white space. */
    static String trim(String text, boolean start, boolean end) {
        IntPredicate isSpace = c -> Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
        int from = 0;
        int to = text.length();
        while (start && from < to && isSpace.test(text.charAt(from))) {
            from++;
        }
        while (end && from < to && isSpace.test(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    static double parseNumber(String text) {
        if (text.isEmpty()) {
            return 0;
        }
        int prefix = text.length() > 2 && text.charAt(0) == '0' ? "xobXOB".indexOf(text.charAt(1)) : -1;
        char last = text.charAt(text.length() - 1);
        try {
            if (prefix >= 0) {
                return (double) Long.parseUnsignedLong(
                        text.substring(2), List.of(16, 8, 2).get(prefix % 3));
            }
            // Java would also take the suffixes of its own literals, as in 1d.
            return Character.isDigit(last) || last == '.' || text.endsWith("Infinity")
                    ? Double.parseDouble(text)
                    : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The array index that a key spells, or -1. */
    static int index(String key) {
        if (key.isEmpty() || key.length() > 9 || (key.length() > 1 && key.charAt(0) == '0')) {
            return -1;
        }
        for (int i = 0; i < key.length(); i++) {
            if (key.charAt(i) < '0' || key.charAt(i) > '9') {
                return -1;
            }
        }
        return Integer.parseInt(key);
    }

    /** An object's keys in JavaScript's order, where indexes come first. */
    static List<String> keys(Value.Obj object) {
        SortedMap<Integer, String> indexes = new TreeMap<>();
        List<String> keys = new ArrayList<>();
        for (String key : object.members.keySet()) {
            if (object.kind == Value.Obj.Kind.PLAIN && index(key) >= 0) {
                indexes.put(index(key), key);
            } else {
                keys.add(key);
            }
        }
        keys.addAll(0, indexes.values());
        return keys;
    }

    /** What a loop or a spread takes from the value. Of something unknown, that is one unknown item. */
    static List<Value> items(Value value, Budget budget, int line) {
        if (value.unwrapped() instanceof Value.Arr array) {
            budget.spend(array.items.size());
            return array.items;
        }
        if (value instanceof Value.Str text) {
            budget.spend(2L * text.value().length());
            return Value.ofTexts(text.value()
                            .codePoints()
                            .mapToObj(Character::toString)
                            .toList())
                    .items;
        }
        if (value instanceof Value.Obj map && map.kind == Value.Obj.Kind.MAP) {
            budget.spend(map.members.size());
            return entries(map);
        }
        return List.of(unknown(value, line));
    }

    static List<Value> entries(Value.Obj object) {
        List<Value> entries = new ArrayList<>();
        for (String key : keys(object)) {
            entries.add(new Value.Arr(List.of(object.keyNamed(key), object.get(key)), object.line));
        }
        object.others.ifPresent(entries::add);
        return entries;
    }
}
