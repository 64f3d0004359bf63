package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** One call of a method of an array or a set. */
final class ArrayMethods {
    private final Interpreter interpreter;
    private final Value.Arr array;
    private final List<Value> items;
    private final Arguments arguments;
    private Optional<Value> unknownOrder = Optional.empty();

    ArrayMethods(Interpreter interpreter, Value.Arr array, Arguments arguments) {
        this.interpreter = interpreter;
        this.array = array;
        this.items = array.items;
        this.arguments = arguments;
    }

    /** Joins values as text; a nested array has commas between its items. */
    static Value join(List<Value> parts, String separator, Budget budget, int line) {
        budget.enter();
        try {
            StringJoiner joined = new StringJoiner(separator);
            for (Value part : parts) {
                Value flat =
                        part instanceof Value.Arr nested ? join(withBlanks(nested.items), ",", budget, line) : part;
                Optional<String> text = Values.text(flat);
                if (text.isEmpty()) {
                    return Values.unknown(flat, line);
                }
                budget.spendOnText(1L + text.get().length() + separator.length());
                joined.add(text.get());
            }
            return new Value.Str(joined.toString(), line);
        } finally {
            budget.leave();
        }
    }

    Value call(String name) {
        interpreter.budget.spend(name.equals("push") || name.equals("pop") ? 1 : 1 + items.size() / 8);
        return switch (name) {
            case "map", "forEach" -> of(results());
            case "flatMap" -> of(flatten(results(), 1));
            case "flat" -> of(flatten(items, arguments.integer(0, 1)));
            case "filter" -> filter();
            case "find", "findIndex", "findLast", "findLastIndex", "some", "every" -> search(name);
            case "includes", "has", "indexOf" -> locate(name);
            case "reduce" -> reduce();
            case "concat" -> of(flatten(List.of(array, of(flatten(arguments.values(), 1))), 1));
            case "join", "toString" -> arguments.firstWithoutText().orElseGet(this::joined);
            case "slice", "at" -> arguments.firstWithoutText().orElseGet(() -> part(name));
            case "values" -> of(items);
            case "keys", "entries" -> indexed(name.equals("entries"));
            case "toSorted" -> new ArrayMethods(interpreter, of(items), arguments).sort();
            case "toReversed" -> new ArrayMethods(interpreter, of(items), arguments).change("reverse");
            case "sort" -> sort();
            default -> change(name);
        };
    }

    private Value change(String name) {
        List<Value> added = arguments.from(name.equals("splice") ? 2 : 0).stream()
                .map(interpreter::unlessInDoubt)
                .toList();
        boolean removes = !items.isEmpty() && !interpreter.isInDoubt();
        switch (name) {
            case "push", "unshift" -> {
                items.addAll(name.equals("push") ? items.size() : 0, added);
                return Value.of(items.size());
            }
            case "pop", "shift" -> {
                return removes
                        ? items.remove(name.equals("pop") ? items.size() - 1 : 0)
                        : interpreter.unlessInDoubt(Value.Nothing.UNDEFINED);
            }
            case "splice" -> {
                int start = arguments.offset(0, 0, items.size());
                int count =
                        removes ? Math.max(0, Math.min(arguments.integer(1, items.size()), items.size() - start)) : 0;
                Value removed = of(items.subList(start, start + count));
                items.subList(start, start + count).clear();
                items.addAll(start, added);
                return removed;
            }
            case "add" -> items.addAll(Values.truth(locate("has")).orElse(false) ? List.of() : added);
            case "delete" -> {
                int before = items.size();
                items.removeIf(item ->
                        removes && Operators.same(item, arguments.get(0)).orElse(false));
                return interpreter.unlessInDoubt(Value.of(items.size() < before));
            }
            case "clear" -> items.removeIf(item -> removes);
            case "reverse" -> Collections.reverse(items);
            case "fill" -> Collections.fill(range(1), interpreter.unlessInDoubt(arguments.get(0)));
            default -> {
                return arguments.unsupported(name);
            }
        }
        return array;
    }

    private Value joined() {
        return join(withBlanks(items), arguments.text(0, ","), interpreter.budget, arguments.line());
    }

    /** In an array's text, null and undefined are empty. */
    private static List<Value> withBlanks(List<Value> items) {
        return items.stream()
                .map(item -> item instanceof Value.Nothing ? Value.of("") : item)
                .toList();
    }

    private Value part(String name) {
        int start = arguments.offset(0, 0, items.size());
        if (name.equals("at")) {
            boolean within = start < items.size() && arguments.integer(0, 0) >= -items.size();
            return within ? items.get(start) : Value.Nothing.UNDEFINED;
        }
        return of(range(0));
    }

    /** The items between the offsets that an argument and the next one give. */
    private List<Value> range(int argument) {
        int start = arguments.offset(argument, 0, items.size());
        return items.subList(start, Math.max(start, arguments.offset(argument + 1, items.size(), items.size())));
    }

    private Value indexed(boolean withItems) {
        interpreter.budget.spend(items.size());
        List<Value> entries = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            entries.add(withItems ? of(List.of(Value.of(i), items.get(i))) : Value.of(i));
        }
        return of(entries);
    }

    private List<Value> results() {
        List<Value> snapshot = List.copyOf(items);
        List<Value> results = new ArrayList<>();
        for (int i = 0; i < snapshot.size(); i++) {
            results.add(callback(snapshot.get(i), i));
        }
        return results;
    }

    private Value callback(Value item, int index) {
        return interpreter.call(arguments.get(0), List.of(item, Value.of(index), array), arguments.line());
    }

    /** An item that is opaque anyway is kept as it is, so that {@code filter(Boolean)} spares a list of plugins. */
    private Value filter() {
        List<Value> snapshot = List.copyOf(items);
        List<Value> kept = new ArrayList<>();
        for (int i = 0; i < snapshot.size(); i++) {
            Value item = snapshot.get(i);
            Value verdict = callback(item, i);
            Optional<Boolean> truth = Values.truth(verdict);
            if (truth.orElse(true)) {
                kept.add(truth.isPresent() || Values.isOpaque(item) ? item : arguments.unknown(verdict));
            }
        }
        return of(kept);
    }

    private Value search(String name) {
        List<Value> snapshot = List.copyOf(items);
        boolean isTest = !name.startsWith("find");
        boolean wanted = !name.equals("every");
        for (int step = 0; step < snapshot.size(); step++) {
            int index = name.startsWith("findLast") ? snapshot.size() - 1 - step : step;
            Value verdict = callback(snapshot.get(index), index);
            Optional<Boolean> truth = Values.truth(verdict);
            if (truth.isEmpty()) {
                return arguments.unknown(verdict);
            }
            if (truth.get() == wanted) {
                return isTest ? Value.of(wanted) : name.endsWith("Index") ? Value.of(index) : snapshot.get(index);
            }
        }
        return isTest ? Value.of(!wanted) : name.endsWith("Index") ? Value.of(-1) : Value.Nothing.UNDEFINED;
    }

    private Value locate(String name) {
        Value result = name.equals("indexOf") ? Value.of(-1) : Value.of(false);
        for (int i = arguments.offset(1, 0, items.size()); i < items.size(); i++) {
            // Only indexOf fails to find NaN.
            boolean isSameNumber = !name.equals("indexOf")
                    && items.get(i) instanceof Value.Num number
                    && number.equals(arguments.get(0));
            Optional<Boolean> same = isSameNumber ? Optional.of(true) : Operators.same(items.get(i), arguments.get(0));
            if (same.isEmpty()) {
                result = arguments.unknown(Values.isOpaque(items.get(i)) ? items.get(i) : arguments.get(0));
            } else if (same.get()) {
                return name.equals("indexOf") ? Value.of(i) : Value.of(true);
            }
        }
        return result;
    }

    private Value reduce() {
        List<Value> snapshot = List.copyOf(items);
        boolean startsWithItem = arguments.size() < 2 && !snapshot.isEmpty();
        Value total = startsWithItem ? snapshot.get(0) : arguments.get(1);
        for (int i = startsWithItem ? 1 : 0; i < snapshot.size(); i++) {
            total = interpreter.call(
                    arguments.get(0), List.of(total, snapshot.get(i), Value.of(i), array), arguments.line());
        }
        return total;
    }

    /** Texts in an unknown order are unknown, since a script may take the first as the latest version. */
    private Value sort() {
        List<Value> sorted = mergeSort(List.copyOf(items));
        items.clear();
        items.addAll(sorted);
        unknownOrder.ifPresent(unknown -> items.replaceAll(item -> item instanceof Value.Str ? unknown : item));
        return array;
    }

    /** The library's sort throws on the inconsistent comparators that scripts get away with. */
    private List<Value> mergeSort(List<Value> values) {
        if (values.size() < 2) {
            return values;
        }
        List<Value> left = mergeSort(values.subList(0, values.size() / 2));
        List<Value> right = mergeSort(values.subList(values.size() / 2, values.size()));
        List<Value> merged = new ArrayList<>(values.size());
        int l = 0;
        int r = 0;
        while (merged.size() < values.size()) {
            boolean takesRight = l == left.size() || (r < right.size() && comesBefore(right.get(r), left.get(l)));
            merged.add(takesRight ? right.get(r++) : left.get(l++));
        }
        return merged;
    }

    private boolean comesBefore(Value first, Value second) {
        if (first == Value.Nothing.UNDEFINED || second == Value.Nothing.UNDEFINED) {
            return first != Value.Nothing.UNDEFINED;
        }
        if (arguments.has(0)) {
            Value verdict = interpreter.call(arguments.get(0), List.of(first, second), arguments.line());
            if (Values.isOpaque(verdict)) {
                unknownOrder = Optional.of(arguments.unknown(verdict));
            }
            return Values.number(verdict).orElse(0) < 0;
        }
        interpreter.budget.spend(1);
        return sortKey(first).compareTo(sortKey(second)) < 0;
    }

    private String sortKey(Value item) {
        Value text = item instanceof Value.Arr ? join(List.of(item), "", interpreter.budget, arguments.line()) : item;
        return Values.text(text).orElse(item instanceof Value.Obj ? "[object Object]" : "");
    }

    private List<Value> flatten(List<Value> values, int depth) {
        interpreter.budget.enter();
        List<Value> flat = new ArrayList<>();
        for (Value value : values) {
            List<Value> parts =
                    depth > 0 && value instanceof Value.Arr nested ? flatten(nested.items, depth - 1) : List.of(value);
            interpreter.budget.spend(depth > 0 ? parts.size() : 0);
            flat.addAll(parts);
        }
        interpreter.budget.leave();
        return flat;
    }

    private Value.Arr of(List<Value> values) {
        interpreter.budget.spend(values.size() / 2);
        return new Value.Arr(values, arguments.line());
    }
}
