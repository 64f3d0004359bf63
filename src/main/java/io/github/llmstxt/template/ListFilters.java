package io.github.llmstxt.template;

import io.github.llmstxt.data.Data;
import java.util.ArrayList;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The filters on lists of Liquid, Jekyll and Nunjucks. */
final class ListFilters {
    private ListFilters() {}

    /** Empty for a filter that is not one of them. */
    static Optional<Data> apply(String name, Data input, Arguments arguments, Renderer renderer) {
        List<Data> items = input.isMapping() ? List.copyOf(input.entries().values()) : input.items();
        String key = arguments.first(0, "attribute").orElse("");
        Function<Data, Data> field = item -> key.isEmpty() ? item : Values.at(item, key);
        Function<Data, Data> computed = item -> renderer.evaluate(arguments.text(1), Map.of(key, item));
        return Optional.ofNullable(
                switch (name) {
                    case "default", "d" -> Values.size(input) == 0 || input.isFalse() ? arguments.get(0) : input;
                    case "size", "length" -> Values.number(Values.size(input));
                    case "first" -> input.get(0);
                    case "last" -> input.get(items.size() - 1);
                    case "split" -> Values.texts(split(Values.text(input), arguments.text(0)));
                    case "join" ->
                        join(
                                input.texts(),
                                arguments.get(0).text().orElse(renderer.syntax() == Syntax.LIQUID ? " " : ""),
                                renderer);
                    case "array_to_sentence_string" -> join(input.texts(), ", ", renderer);
                    case "reverse" ->
                        Data.of(IntStream.range(0, items.size())
                                .mapToObj(i -> items.get(items.size() - 1 - i))
                                .toList());
                    case "slice" -> slice(input, Values.asInt(arguments.get(0), 0), Values.asInt(arguments.get(1), 1));
                    case "push" ->
                        Data.of(Stream.concat(items.stream(), Stream.of(arguments.get(0)))
                                .toList());
                    case "concat" ->
                        Data.of(Stream.concat(items.stream(), arguments.get(0).items().stream())
                                .toList());
                    case "map" -> Data.of(items.stream().map(field).toList());
                    case "compact" -> where(items, item -> !item.isAbsent());
                    case "uniq" -> unique(items);
                    case "sort" -> sorted(input, field);
                    case "sort_natural", "dictsort" ->
                        sorted(
                                input,
                                item -> Data.of(Values.text(input.isMapping() ? item.get(0) : field.apply(item))
                                        .toLowerCase(Locale.ROOT)));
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
            return value.isSequence() || value.isAbsent() ? value.items() : List.of(value);
        }
        return value.entries().keySet().stream()
                .map(key -> Data.of(List.of(Data.of(key), value.get(key))))
                .toList();
    }

    private static List<String> split(String text, String separator) {
        if (separator.equals(" ") || text.isEmpty()) {
            return TextFilters.words(text);
        }
        return List.of(text.split(Pattern.quote(separator)));
    }

    private static Data join(List<String> texts, String separator, Renderer renderer) {
        renderer.budget()
                .checkLength(texts.stream()
                        .mapToLong(text -> (long) text.length() + separator.length())
                        .sum());
        return Data.of(String.join(separator, texts));
    }

    private static Data slice(Data input, int offset, int length) {
        int size = input.text().map(String::length).orElse(input.items().size());
        int from = Math.max(0, Math.min(size, offset < 0 ? size + offset : offset));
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
        Set<String> seen = new HashSet<>();
        return where(items, item -> item.text().map(seen::add).orElse(true));
    }

    private static Data sorted(Data input, Function<Data, Data> key) {
        Function<Data, Data> scalar = key.andThen(value -> value.isSequence() ? value.get(0) : value);
        return Data.of(elements(input).stream()
                .sorted(Comparator.comparing(scalar, Values::compare))
                .toList());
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
