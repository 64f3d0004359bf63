package io.github.llmstxt.language.script;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One call of a method of a string. */
final class StringMethods {
    private final Interpreter interpreter;
    private final String text;
    private final Arguments arguments;

    StringMethods(Interpreter interpreter, String text, Arguments arguments) {
        this.interpreter = interpreter;
        this.text = text;
        this.arguments = arguments;
    }

    Value call(String name) {
        interpreter.budget.spendOnText(text.length());
        return switch (name) {
            case "replace", "replaceAll", "split", "match", "matchAll", "search" ->
                new Matching(interpreter, text, arguments).call(name, arguments.get(0));
            case "localeCompare" ->
                arguments.get(0) instanceof Value.Str other
                        ? compare(other.value())
                        : arguments.unknown(arguments.get(0));
            default -> arguments.firstWithoutText().orElseGet(() -> withKnownArguments(name));
        };
    }

    private Value withKnownArguments(String name) {
        String first = arguments.text(0, "undefined");
        int length = text.length();
        return switch (name) {
            case "toString", "valueOf" -> Value.of(text);
            case "toLowerCase", "toLocaleLowerCase" -> Value.of(text.toLowerCase(Locale.ROOT));
            case "toUpperCase", "toLocaleUpperCase" -> Value.of(text.toUpperCase(Locale.ROOT));
            case "trim" -> Value.of(Values.trim(text, true, true));
            case "trimStart", "trimLeft" -> Value.of(Values.trim(text, true, false));
            case "trimEnd", "trimRight" -> Value.of(Values.trim(text, false, true));
            case "startsWith" -> Value.of(text.startsWith(first, within(arguments.integer(1, 0))));
            case "endsWith" -> Value.of(text.startsWith(first, within(arguments.integer(1, length)) - first.length()));
            case "includes" -> Value.of(text.indexOf(sought(first), arguments.integer(1, 0)) >= 0);
            case "indexOf" -> Value.of(text.indexOf(sought(first), arguments.integer(1, 0)));
            case "lastIndexOf" -> Value.of(text.lastIndexOf(sought(first), arguments.integer(1, length)));
            case "slice" -> between(arguments.offset(0, 0, length), arguments.offset(1, length, length));
            case "substring" -> substring(arguments.integer(0, 0), arguments.integer(1, length));
            case "substr" -> counted(arguments.offset(0, 0, length), arguments.integer(1, length));
            case "charAt" -> counted(arguments.integer(0, 0), 1);
            case "at" ->
                arguments.integer(0, 0) >= length || arguments.integer(0, 0) < -length
                        ? Value.Nothing.UNDEFINED
                        : counted(arguments.offset(0, 0, length), 1);
            case "concat" ->
                ArrayMethods.join(List.of(Value.of(text), joinedArguments()), "", interpreter.budget, arguments.line());
            case "repeat" ->
                arguments.integer(0, 0) < 0
                        ? arguments.unsupported(name)
                        : Value.of(fill(text, (long) length * arguments.integer(0, 0)));
            case "padStart" -> Value.of(padding() + text);
            case "padEnd" -> Value.of(text + padding());
            case "normalize" -> Value.of(Normalizer.normalize(text, normalForm(first)));
            default -> arguments.unsupported(name);
        };
    }

    /** Charges for the worst case of a search, which compares the whole of this at each offset. */
    private String sought(String part) {
        interpreter.budget.spendOnText((long) text.length() * (part.length() / 64));
        return part;
    }

    private Value joinedArguments() {
        return ArrayMethods.join(arguments.values(), "", interpreter.budget, arguments.line());
    }

    private static Normalizer.Form normalForm(String name) {
        return Arrays.stream(Normalizer.Form.values())
                .filter(form -> form.name().equals(name))
                .findFirst()
                .orElse(Normalizer.Form.NFC);
    }

    private Value compare(String other) {
        boolean numeric = arguments.get(2) instanceof Value.Obj options
                && Values.truth(options.get("numeric")).orElse(false);
        return Value.of(Integer.signum((numeric ? Collation.NUMERIC : Collation.PLAIN).compare(text, other)));
    }

    private Value substring(int from, int to) {
        return between(Math.min(from, to), Math.max(from, to));
    }

    private Value counted(int start, int count) {
        return between(start, start + Math.min(count, text.length()));
    }

    private Value between(int from, int to) {
        return Value.of(text.substring(within(from), Math.max(within(from), within(to))));
    }

    private int within(int offset) {
        return Math.max(0, Math.min(offset, text.length()));
    }

    private String padding() {
        return fill(arguments.text(1, " "), (long) arguments.integer(0, 0) - text.length());
    }

    private String fill(String unit, long length) {
        if (length <= 0 || unit.isEmpty()) {
            return "";
        }
        interpreter.budget.spendOnText(length * 2);
        return unit.repeat((int) (length / unit.length()) + 1).substring(0, (int) length);
    }
}
