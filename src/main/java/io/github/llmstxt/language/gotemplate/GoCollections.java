package io.github.llmstxt.language.gotemplate;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.template.Arguments;
import io.github.llmstxt.language.template.Values;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The template functions that make one list or map from another. Follows Hugo's {@code collections.go}. */
public final class GoCollections {
    private GoCollections() {}

    /** Null for any other function. */
    static @Nullable Data call(String name, Arguments arguments) {
        List<Data> all = arguments.positional();
        Data first = arguments.get(0);
        Data last = arguments.get(all.size() - 1);
        long count = Math.max(0, Values.asInt(first, 0));
        return switch (name) {
            case "slice" -> Data.of(all);
            case "dict" -> dictionary(arguments);
            case "merge" -> all.stream().reduce(Data.ABSENT, Data::overriddenBy);
            case "first" -> Data.of(items(last).limit(count).toList());
            case "after" -> Data.of(items(last).skip(count).toList());
            case "last" ->
                Data.of(items(last)
                        .skip(Math.max(0, last.items().size() - count))
                        .toList());
            case "append" ->
                appended(
                        last,
                        all.size() == 2 && first.isSequence()
                                ? first.items()
                                : all.subList(0, Math.max(0, all.size() - 1)));
            case "where" -> where(arguments, all.size() > 3 ? arguments.text(2) : "eq", last);
            case "sort" -> sorted(arguments);
            default -> null;
        };
    }

    /** A method of a list of pages, which is in the order of weights already. */
    public static Data ordered(Data pages, String method) {
        return switch (method) {
            case "ByWeight" -> pages;
            case "ByTitle", "ByLinkTitle" ->
                sorted(new Arguments(List.of(pages, Data.of(method.substring("By".length()))), Map.of()));
            default -> throw new GoTemplate.Unsupported();
        };
    }

    public static Data appended(Data list, List<Data> more) {
        return Data.of(Stream.concat(items(list), more.stream()).toList());
    }

    /** Hugo finds a key in any case. */
    public static Data index(Data owner, Data key) {
        String name = Values.text(key);
        return owner.isSequence()
                ? owner.get(Values.asInt(key, -1))
                : owner.get(name).or(owner.get(name.toLowerCase(Locale.ROOT)));
    }

    private static Stream<Data> items(Data list) {
        if (!list.isSequence() && !list.isAbsent()) {
            throw new GoTemplate.Unsupported();
        }
        return list.items().stream();
    }

    private static Data dictionary(Arguments arguments) {
        Map<String, Data> members = new LinkedHashMap<>();
        for (int i = 0; i < arguments.positional().size(); i += 2) {
            members.put(arguments.text(i), arguments.get(i + 1));
        }
        return Data.of(members);
    }

    private static Data where(Arguments arguments, String operator, Data wanted) {
        Set<String> listed = Set.copyOf(wanted.texts());
        Predicate<Data> test = switch (operator) {
            case "=", "==", "eq" -> value -> Values.areEqual(value, wanted);
            case "!=", "<>", "ne" -> value -> !Values.areEqual(value, wanted);
            case "in" -> value -> listed.contains(Values.text(value));
            case "not in" -> value -> !listed.contains(Values.text(value));
            default -> throw new GoTemplate.Unsupported();
        };
        return Data.of(items(arguments.get(0))
                .filter(item -> test.test(field(item, arguments.text(1))))
                .toList());
    }

    /** With no key to sort by, a map is in the order of its own keys. */
    private static Data sorted(Arguments arguments) {
        Data input = arguments.get(0);
        String key = arguments.text(1);
        Comparator<Data> order = Comparator.comparing(
                item -> {
                    Data value = key.equals("value") ? item : field(item, key);
                    return value.number().isPresent()
                            ? value
                            : Data.of(Values.text(value).toLowerCase(Locale.ROOT));
                },
                Values::compare);
        Stream<Data> items = input.isMapping() ? new TreeMap<>(input.entries()).values().stream() : items(input);
        return Data.of((input.isMapping() && key.isEmpty()
                        ? items
                        : items.sorted(arguments.text(2).equals("desc") ? order.reversed() : order))
                .toList());
    }

    private static Data field(Data item, String path) {
        Data found = item;
        for (String key : path.split("\\.", -1)) {
            // A page has more members than we give it.
            if (found instanceof Data.Tagged && !key.isEmpty() && found.get(key).isAbsent()) {
                throw new GoTemplate.Unsupported();
            }
            found = key.isEmpty() ? found : index(found, Data.of(key));
        }
        return found;
    }
}
