package io.github.llmstxt.language.script;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The {@code slugify} package, for text in ASCII. Its tables for other letters are not known. */
final class Slugify {
    private static final Map<Character, String> WORDS = Map.of(
            '$', "dollar", '%', "percent", '&', "and", '<', "less", '>', "greater", '|', "or", '’', "'", '‘', "'", '–',
            "-");
    private static final Value REMOVED = new Value.Regex("[^\\w\\s$*_+~.()'\"!\\-:@]+", "g");

    private Slugify() {}

    static Value call(Interpreter interpreter, Arguments arguments) {
        Value.Obj options = arguments.get(1) instanceof Value.Obj given
                ? given
                : new Value.Obj(0).with("replacement", arguments.get(1));
        if (!(arguments.get(0) instanceof Value.Str text)) {
            return arguments.unknown(arguments.get(0));
        }
        if (options.others.isPresent()
                || options.members.containsKey("locale")
                || options.members.values().stream().anyMatch(Values::isOpaque)
                || text.value().chars().anyMatch(c -> c > '~' && !WORDS.containsKey((char) c))) {
            return arguments.unsupported("slugify");
        }
        String separator = options.get("replacement") instanceof Value.Str given ? given.value() : "-";
        Value removed = options.get("remove") instanceof Value.Regex given ? given : REMOVED;
        Arguments removal = new Arguments(List.of(removed, Value.of("")), arguments.line());
        StringBuilder kept = new StringBuilder();
        for (char c : text.value().toCharArray()) {
            String piece = WORDS.getOrDefault(c, String.valueOf(c));
            Value rest = interpreter.callMethod(Value.of(piece.equals(separator) ? " " : piece), "replace", removal);
            if (!(rest instanceof Value.Str known)) {
                return rest;
            }
            kept.append(known.value());
        }
        String words =
                isSet(options, "strict", false) ? kept.toString().replaceAll("[^A-Za-z0-9\\s]", "") : kept.toString();
        interpreter.budget.spendOnText((long) words.length() * separator.length());
        String slug = String.join(separator, (isSet(options, "trim", true) ? words.strip() : words).split("\\s+", -1));
        return Value.of(isSet(options, "lower", false) ? slug.toLowerCase(Locale.ROOT) : slug);
    }

    private static boolean isSet(Value.Obj options, String name, boolean byDefault) {
        return options.get(name) == Value.Nothing.UNDEFINED
                ? byDefault
                : Values.truth(options.get(name)).orElse(false);
    }
}
