package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The list filters of Liquid, Jekyll and Nunjucks. Follows {@code standardfilters.rb}, {@code filters.rb} and
 * {@code filters.js}.
 */
final class ListFilters {
    /** Where Nunjucks and Jinja take the name of a field, if not first. */
    private static final Map<String, Integer> KEY_POSITIONS = Map.of("join", 1, "sort", 2);

    private ListFilters() {}

    /** Empty for a filter that is not one of them. */
    static Optional<Data> apply(String name, Data input, Arguments arguments, Renderer renderer) {
        List<Data> items = input.isMapping() ? List.copyOf(input.entries().values()) : input.items();
        Syntax syntax = renderer.syntax();
        int keyPosition = syntax.isLiquid() ? 0 : KEY_POSITIONS.getOrDefault(name, 0);
        String key = arguments.first(keyPosition, "attribute").orElse("");
        Function<Data, Data> field = item -> key.isEmpty() ? item : Values.at(item, key);
        Function<Data, Data> computed = item -> renderer.evaluate(arguments.text(1), Map.of(key, item));
        return Optional.ofNullable(
                switch (name) {
                    case "default", "d" -> isMissing(input, arguments, syntax) ? arguments.get(0) : input;
                    case "size", "length" -> Values.number(Values.size(input));
                    case "first" -> item(input, 0, syntax);
                    case "last" -> item(input, Values.size(input) - 1, syntax);
                    case "split" -> Values.texts(split(Values.text(input), arguments.text(0)));
                    case "join" ->
                        syntax.isLiquid()
                                ? join(elements(input), arguments.get(0).text().orElse(" "), renderer)
                                : join(elements(input).stream().map(field).toList(), arguments.text(0), renderer);
                    case "array_to_sentence_string" -> sentence(elements(input), arguments, renderer);
                    case "reverse" -> syntax.isLiquid() || input.text().isEmpty() ? reversed(items) : reversed(input);
                    // The filter of that name in Nunjucks and Jinja makes columns.
                    case "slice" ->
                        syntax.isLiquid()
                                ? slice(input, Values.asInt(arguments.get(0), 0), Values.asInt(arguments.get(1), 1))
                                : null;
                    case "push" ->
                        Data.of(Stream.concat(items.stream(), Stream.of(arguments.get(0)))
                                .toList());
                    case "concat" ->
                        Data.of(Stream.concat(items.stream(), arguments.get(0).items().stream())
                                .toList());
                    case "map" ->
                        Data.of((input.isMapping() ? List.of(input) : items)
                                .stream().map(field).toList());
                    case "compact" -> where(items, item -> !item.isAbsent());
                    case "uniq" -> unique(items);
                    case "sort", "sort_natural" -> sorted(input, field, order(name, arguments, syntax));
                    case "dictsort" -> sorted(input, pair -> pair, order(name, Arguments.NONE, syntax));
                    case "where", "selectattr" ->
                        where(items, item -> has(field.apply(item), arguments.get(1), renderer));
                    case "find" ->
                        where(items, item -> has(field.apply(item), arguments.get(1), renderer))
                                .get(0);
                    case "where_exp" -> where(items, item -> renderer.syntax().isTrue(computed.apply(item)));
                    case "group_by" -> groups(items, field);
                    case "group_by_exp" -> groups(items, computed);
                    default -> null;
                });
    }

    /** A mapping is a list of its keys, each paired with its value. */
    static List<Data> elements(Data value) {
        if (!value.isMapping()) {
            return value.isSequence() || Values.size(value) == 0 ? value.items() : List.of(value);
        }
        return value.entries().keySet().stream()
                .map(key -> Data.of(List.of(Data.of(key), value.get(key))))
                .toList();
    }

    /** An item of a list, or a character of a text. Ruby's Liquid does not look into a text. */
    static Data item(Data owner, int index, Syntax syntax) {
        return syntax != Syntax.LIQUID
                        && owner.untagged() instanceof Data.Text text
                        && index >= 0
                        && index < text.value().length()
                ? Data.of(text.value().substring(index, index + 1))
                : owner.get(index);
    }

    /** Nunjucks and Jinja replace only what is undefined, unless the second argument is true. */
    private static boolean isMissing(Data input, Arguments arguments, Syntax syntax) {
        if (syntax.isLiquid()) {
            return Values.size(input) == 0 || input.isFalse();
        }
        return arguments.get(1).or(arguments.get("boolean")).isTrue() ? !syntax.isTrue(input) : input.isAbsent();
    }

    private static Data reversed(List<Data> items) {
        List<Data> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return Data.of(copy);
    }

    private static Data reversed(Data text) {
        return Data.of(new StringBuilder(Values.text(text)).reverse().toString());
    }

    private static Data sentence(List<Data> items, Arguments arguments, Renderer renderer) {
        List<Data> parts = new ArrayList<>(items);
        if (parts.size() > 1) {
            parts.add(
                    Data.of(arguments.get(0).text().orElse("and") + " " + Values.text(parts.remove(parts.size() - 1))));
        }
        return join(parts, parts.size() > 2 ? ", " : " ", renderer);
    }

    private static List<String> split(String text, String separator) {
        if (separator.equals(" ") || text.isEmpty()) {
            return TextFilters.words(text);
        }
        return List.of(text.split(Pattern.quote(separator)));
    }

    private static Data join(List<Data> items, String separator, Renderer renderer) {
        if (!Values.arePrintable(items)) {
            return new Data.Unknown("join", 0);
        }
        List<String> texts = items.stream().map(Values::text).toList();
        renderer.budget()
                .checkLength(texts.stream()
                        .mapToLong(text -> (long) text.length() + separator.length())
                        .sum());
        return Data.of(String.join(separator, texts));
    }

    private static Data slice(Data input, int offset, int length) {
        int size = input.text().map(String::length).orElse(input.items().size());
        int from = offset < -size ? size : Math.min(size, offset < 0 ? size + offset : offset);
        int to = from + Math.max(0, Math.min(length, size - from));
        return input.text()
                .map(text -> Data.of(text.substring(from, to)))
                .orElseGet(() -> Data.of(input.items().subList(from, to)));
    }

    private static Data where(List<Data> items, Predicate<Data> test) {
        return Data.of(items.stream().filter(test).toList());
    }

    private static boolean has(Data field, Data wanted, Renderer renderer) {
        return wanted.isAbsent()
                ? renderer.syntax().isTrue(field)
                : field.texts().contains(Values.text(wanted));
    }

    private static Data unique(List<Data> items) {
        Set<Map.Entry<Boolean, String>> seen = new HashSet<>();
        return where(
                items,
                item -> item.text()
                        .map(text -> seen.add(Map.entry(item.number().isPresent(), text)))
                        .orElse(true));
    }

    private static Data sorted(Data input, Function<Data, Data> key, Comparator<Data> order) {
        Function<Data, Data> scalar = key.andThen(value -> value.isSequence() ? value.get(0) : value);
        return Data.of(elements(input).stream()
                .sorted(Comparator.comparing(scalar, order))
                .toList());
    }

    /** Outside Liquid it is {@code sort(reverse, case_sensitive)}. */
    private static Comparator<Data> order(String filter, Arguments arguments, Syntax syntax) {
        boolean isNatural = filter.equals("sort_natural");
        boolean keepsCase = syntax.isLiquid()
                ? !isNatural
                : arguments.get(1).or(arguments.get("case_sensitive")).isTrue();
        Function<Data, Data> folded =
                value -> keepsCase || (!isNatural && value.number().isPresent())
                        ? value
                        : Data.of(Values.text(value).toLowerCase(Locale.ROOT));
        Comparator<Data> order = Comparator.comparing((Data value) -> syntax == Syntax.LIQUID_JS && value.isAbsent())
                .thenComparing(folded, Values::compare);
        return arguments.get(0).or(arguments.get("reverse")).isTrue() ? order.reversed() : order;
    }

    private static Data groups(List<Data> items, Function<Data, Data> key) {
        Map<String, List<Data>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(Values.text(key.apply(item)), name -> new ArrayList<>())
                .add(item));
        List<Data> listed = new ArrayList<>();
        groups.forEach((name, members) -> listed.add(Data.of(new TreeMap<>(
                Map.of("name", Data.of(name), "items", Data.of(members), "size", Values.number(members.size()))))));
        return Data.of(listed);
    }
}
