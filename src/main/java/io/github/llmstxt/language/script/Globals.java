package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** One call of a global function. Those that depend on the time, chance or the network are left unknown. */
final class Globals {
    private static final Set<String> NAMES = Set.of(
            "Object",
            "Array",
            "String",
            "Number",
            "Boolean",
            "JSON",
            "Math",
            "Promise",
            "Set",
            "Map",
            "URL",
            "RegExp",
            "parseInt",
            "parseFloat",
            "isNaN",
            "encodeURI",
            "encodeURIComponent",
            "decodeURI",
            "decodeURIComponent",
            "structuredClone",
            "globalThis");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(?:Infinity|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d+)?)");

    private final Interpreter interpreter;
    private final Arguments arguments;
    private final Value first;
    private final int line;

    Globals(Interpreter interpreter, Arguments arguments) {
        this.interpreter = interpreter;
        this.arguments = arguments;
        this.first = arguments.get(0);
        this.line = arguments.line();
    }

    /** The value of a name that the script does not declare. */
    static Value named(String name, RepoPath file, int line) {
        return switch (name) {
            case "process" -> new Value.External(name, "");
            case "require", "import" -> new Value.Loader(file, name);
            case "__dirname" -> Value.of(Host.absolute(file.parent()));
            case "__filename" -> Value.of(Host.absolute(file));
            case "Infinity" -> Value.of(Double.POSITIVE_INFINITY);
            case "NaN" -> Value.of(Double.NaN);
            default -> NAMES.contains(name) ? new Value.External("", name) : new Value.Unknown("`" + name + "`", line);
        };
    }

    Value call(String name) {
        if (Values.isOpaque(first)) {
            return arguments.unknown(first);
        }
        return switch (name) {
            case "Object.freeze", "Object.seal", "Promise.resolve", "Promise.all" -> first;
            case "Object.keys", "Object.values", "Object.entries" -> list(name);
            case "Object.assign" -> assign();
            case "Object.create" -> new Value.Obj(line);
            case "Object.fromEntries" -> fromEntries(new Value.Obj(line));
            case "Object.hasOwn" -> Operators.binary(arguments.get(1), "in", first, interpreter.budget, line);
            case "Map" -> fromEntries(new Value.Obj(Value.Obj.Kind.MAP, line));
            case "Set" -> set();
            case "Array.isArray" -> Value.of(first.unwrapped() instanceof Value.Arr);
            case "Array" ->
                first instanceof Value.Num && arguments.size() == 1
                        ? holes(first)
                        : new Value.Arr(arguments.values(), line);
            case "Array.from" -> arrayFrom();
            case "Boolean" -> Value.of(Values.truth(first).orElseThrow());
            case "Number" -> Operators.unary("+", first, line);
            case "String" -> ArrayMethods.join(List.of(first), "", interpreter.budget, line);
            case "structuredClone" -> copy(first);
            case "JSON.stringify" -> new Stringify(interpreter.budget, arguments).call();
            default -> arguments.firstWithoutText().orElseGet(() -> ofPrimitives(name));
        };
    }

    private Value ofPrimitives(String name) {
        String text = arguments.text(0, name.contains("URI") ? "undefined" : "");
        interpreter.budget.spendOnText(text.length());
        double number = Values.number(first).orElse(Double.NaN);
        return switch (name) {
            case "JSON.parse" -> parseJson(text);
            case "URL" -> WebUrls.parse(text.trim(), arguments.text(1, ""), line);
            case "RegExp" -> new Value.Regex(text, arguments.text(1, ""));
            case "encodeURIComponent" -> Value.of(Urls.encodeComponent(text, ""));
            case "encodeURI" -> Value.of(Urls.encodeComponent(text, ";/?:@&=+$,#"));
            case "decodeURIComponent" -> Value.of(Urls.decode(text));
            case "decodeURI" -> Value.of(Urls.decode(text.replaceAll("(?i)%(?=2[346BCF]|3[ABDF]|40)", "%25")));

            case "parseInt", "Number.parseInt" ->
                arguments.integer(1, text.matches("(?is)\\W*+0x.*") ? 16 : 10) == 10
                        ? leadingNumber(text, INTEGER)
                        : arguments.unsupported(name);
            case "parseFloat", "Number.parseFloat" -> leadingNumber(text, DECIMAL);
            case "isNaN" -> Value.of(Double.isNaN(number));
            case "Number.isNaN" -> Value.of(first instanceof Value.Num && Double.isNaN(number));
            case "Math.floor" -> Value.of(Math.floor(number));
            case "Math.ceil" -> Value.of(Math.ceil(number));
            case "Math.round" -> Value.of(Math.floor(number + 0.5));
            case "Math.abs" -> Value.of(Math.abs(number));
            case "Math.max" -> Value.of(numbers().max().orElse(Double.NEGATIVE_INFINITY));
            case "Math.min" -> Value.of(numbers().min().orElse(Double.POSITIVE_INFINITY));
            default -> arguments.unsupported(name);
        };
    }

    private DoubleStream numbers() {
        return arguments.values().stream()
                .mapToDouble(value -> Values.number(value).orElse(Double.NaN));
    }

    private static Value leadingNumber(String text, Pattern form) {
        Matcher number = form.matcher(Values.trim(text, true, false));
        return Value.of(number.lookingAt() ? Double.parseDouble(number.group()) : Double.NaN);
    }

    private Value copy(Value value) {
        interpreter.budget.enter();
        Value copy = value.unwrapped();
        if (copy instanceof Value.Arr array) {
            Value.Arr items = new Value.Arr(array.items, array.line);
            items.items.replaceAll(this::copy);
            copy = items;
        } else if (copy instanceof Value.Obj object) {
            Value.Obj members = new Value.Obj(object.kind, object.line);
            interpreter.expressions.merge(members, object, line);
            members.members.replaceAll((name, member) -> copy(member));
            copy = members;
        }
        interpreter.budget.leave();
        return copy;
    }

    private Value parseJson(String text) {
        Data parsed;
        try {
            parsed = Json.parse(text, "", 1);
        } catch (InputException e) {
            interpreter.statements.throwIfCaught();
            return new Value.Unknown("text that is no JSON", line);
        }
        return interpreter.data.fromFile(parsed);
    }

    private Value list(String name) {
        Value.Obj object = first instanceof Value.Obj given ? given : new Value.Obj(line);
        if (!(first instanceof Value.Obj)) {
            interpreter.expressions.merge(object, first, line);
        }
        interpreter.budget.spend(object.members.size());
        List<Value> entries = Values.entries(object);
        if (!name.endsWith("entries")) {
            entries.replaceAll(
                    entry -> entry instanceof Value.Arr pair ? pair.items.get(name.endsWith("keys") ? 0 : 1) : entry);
        }
        return new Value.Arr(entries, line);
    }

    private Value assign() {
        if (first.unwrapped() instanceof Value.Obj target) {
            arguments
                    .from(1)
                    .forEach(source -> interpreter.expressions.merge(target, interpreter.unlessInDoubt(source), line));
        }
        return first;
    }

    private Value fromEntries(Value.Obj object) {
        for (Value entry : givenItems()) {
            Expressions reader = interpreter.expressions;
            interpreter.assignments.store(
                    object, reader.member(entry, "0", line), reader.member(entry, "1", line), line);
        }
        return object;
    }

    private Value set() {
        Set<Object> seen = new HashSet<>();
        List<Value> distinct = new ArrayList<>();
        for (Value item : givenItems()) {
            if (seen.add(item instanceof Value.Str text ? text.value() : item)) {
                distinct.add(item);
            }
        }
        return new Value.Arr(distinct, line);
    }

    private Value arrayFrom() {
        Value.Arr array = first instanceof Value.Obj like && like.get("length") instanceof Value.Num length
                ? holes(length)
                : new Value.Arr(givenItems(), line);
        return arguments.has(1) ? interpreter.callMethod(array, "map", new Arguments(arguments.from(1), line)) : array;
    }

    private Value.Arr holes(Value length) {
        int count = Math.max(0, (int) Values.number(length).orElse(0));
        interpreter.budget.spend(count);
        return new Value.Arr(Collections.nCopies(count, Value.Nothing.UNDEFINED), line);
    }

    private List<Value> givenItems() {
        return first instanceof Value.Nothing ? List.of() : Values.items(first, interpreter.budget, line);
    }
}
