package io.github.llmstxt.language.python;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Limit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Python's operators and the few functions that configs call, on values that may be unknown. */
public final class PythonValues {
    static final Data UNKNOWN = new Data.Unknown("set by code", 0);

    private static final Pattern FIELD = Pattern.compile("\\{\\{|}}|\\{([^{}]*+)}");
    private static final Pattern CONVERSION = Pattern.compile("%%|%(?:\\((\\w+)\\))?[sd]");

    private PythonValues() {}

    static Optional<Boolean> truth(Data value) {
        if (value.isUnknown()) {
            return Optional.empty();
        }
        boolean filled = !value.items().isEmpty()
                || !value.entries().isEmpty()
                || !value.text().orElse("").isEmpty();
        return Optional.of(filled && !value.isFalse() && value.number().orElse(1) != 0);
    }

    static Data not(Data value) {
        return truth(value).map(holds -> Data.of(!holds)).orElse(UNKNOWN);
    }

    /** A list joined to an unknown keeps the items that are known. */
    public static Data add(Data left, Data right) {
        if (left.isSequence() || right.isSequence()) {
            List<Data> items = new ArrayList<>(left.isSequence() ? left.items() : List.of(UNKNOWN));
            items.addAll(right.isSequence() ? right.items() : List.of(UNKNOWN));
            return Data.of(items);
        }
        return left instanceof Data.Text first && right instanceof Data.Text second
                ? Data.of(first.value() + second.value())
                : UNKNOWN;
    }

    static Data equal(Data left, Data right) {
        boolean scalars = Stream.of(left, right)
                .allMatch(value -> value.isAbsent() || value.text().isPresent());
        return scalars ? Data.of(left.text().equals(right.text())) : UNKNOWN;
    }

    static Data contains(Data container, Data item) {
        if (item.text().isEmpty()
                || container.isUnknown()
                || container.items().stream().anyMatch(Data::isUnknown)) {
            return UNKNOWN;
        }
        String text = item.text().get();
        return Data.of(
                container instanceof Data.Text whole
                        ? whole.value().contains(text)
                        : container.entries().containsKey(text)
                                || container.texts().contains(text));
    }

    static Data percent(Data template, Data arguments) {
        Iterator<Data> next = (arguments.isSequence() ? arguments.items() : List.of(arguments)).iterator();
        return fill(template, CONVERSION, name -> name.isEmpty() && next.hasNext() ? next.next() : arguments.get(name));
    }

    /** Fills the fields of an f-string or of {@code str.format}. */
    static Data format(Data template, Function<String, Data> field) {
        return fill(template, FIELD, field);
    }

    private static Data fill(Data template, Pattern fields, Function<String, Data> lookup) {
        if (!(template instanceof Data.Text text)) {
            return UNKNOWN;
        }
        StringBuilder filled = new StringBuilder();
        Matcher field = fields.matcher(text.value());
        while (field.find()) {
            boolean doubled = field.group().charAt(0) == field.group().charAt(1);
            Optional<String> value = doubled
                    ? Optional.of(field.group().substring(1))
                    : lookup.apply(Objects.requireNonNullElse(field.group(1), "")
                                    .strip())
                            .text();
            if (value.isEmpty() || filled.length() > Limit.EVALUATION_STEPS.value()) {
                return UNKNOWN;
            }
            field.appendReplacement(filled, Matcher.quoteReplacement(value.get()));
        }
        return Data.of(field.appendTail(filled).toString());
    }

    /** Calls a method; a plain function is a method of nothing. */
    static Data call(Data receiver, String name, List<Data> arguments, Map<String, Data> keywords) {
        Data first = arguments.isEmpty() ? Data.ABSENT : arguments.get(0);
        Data fallback = arguments.size() > 1 ? arguments.get(1) : keywords.getOrDefault("default", Data.ABSENT);
        Iterator<Data> next = arguments.iterator();
        return switch (name) {
            case "get" ->
                receiver.isMapping()
                        ? first.text()
                                .map(key -> receiver.get(key).or(fallback))
                                .orElse(UNKNOWN)
                        : UNKNOWN;
            case "has" -> contains(receiver, first);
            case "dict" -> first.isUnknown() ? UNKNOWN : first.overriddenBy(Data.of(keywords));
            case "list", "tuple", "set", "str" -> first.or(UNKNOWN);
            case "bool" -> not(not(first));
            case "strip" ->
                arguments.isEmpty()
                        ? receiver.text().map(text -> Data.of(text.strip())).orElse(UNKNOWN)
                        : UNKNOWN;
            case "lower" ->
                receiver.text()
                        .map(text -> Data.of(text.toLowerCase(Locale.ROOT)))
                        .orElse(UNKNOWN);
            case "format" ->
                format(receiver, field -> {
                    if (field.matches("\\d{1,3}")) {
                        return Data.of(arguments).get(Integer.parseInt(field));
                    }
                    return field.isEmpty() && next.hasNext() ? next.next() : keywords.getOrDefault(field, UNKNOWN);
                });
            default -> UNKNOWN;
        };
    }
}
