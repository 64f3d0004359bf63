package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What template languages do with values. An unknown value flows through every operation. */
public final class Values {
    private static final String MARKDOWN = "markdown";

    private Values() {}

    /** Text that the generator would have rendered to HTML by now. Any filter makes plain text of it again. */
    public static Data markdown(String text) {
        return new Data.Tagged(MARKDOWN, Data.of(text), 0);
    }

    static boolean isMarkdown(Data value) {
        return value instanceof Data.Tagged tagged && tagged.name().equals(MARKDOWN);
    }

    public static Data number(double value) {
        return new Data.Numeric(value, Numbers.format(value), 0);
    }

    /** A number, or text that spells one. */
    public static OptionalDouble asNumber(Data value) {
        if (value.number().isPresent() || value.text().isEmpty()) {
            return value.number();
        }
        try {
            return OptionalDouble.of(Double.parseDouble(value.text().get()));
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    public static int asInt(Data value, int fallback) {
        return (int) asNumber(value).orElse(fallback);
    }

    /** A scalar's text; a list's scalars one after another; else nothing. */
    public static String text(Data value) {
        return value.isSequence()
                ? String.join("", value.texts())
                : value.text().orElse("");
    }

    /** Each language prints a list within a list, or a mapping, in a way of its own. */
    static boolean arePrintable(List<Data> items) {
        return items.stream().allMatch(item -> item.isAbsent() || item.text().isPresent());
    }

    public static Data texts(List<String> texts) {
        return Data.of(texts.stream().map(Data::of).toList());
    }

    public static int size(Data value) {
        return value.text()
                .map(String::length)
                .orElse(value.items().size() + value.entries().size());
    }

    /** Absent, false, zero, or with nothing in it. */
    public static boolean isEmpty(Data value) {
        return value.isFalse() || size(value) == 0 || value.number().orElse(1) == 0;
    }

    public static boolean areEqual(Data left, Data right) {
        if (left.number().isPresent() && right.number().isPresent()) {
            return compare(left, right) == 0;
        }
        if (left.text().isEmpty() || right.text().isEmpty()) {
            return left.isAbsent() ? right.isAbsent() : size(left) == 0 && size(right) == 0 && !right.isAbsent();
        }
        return left.isTrue() ? right.isTrue() : left.text().equals(right.text());
    }

    /** A total order: numbers by value, then anything else by its text. */
    public static int compare(Data left, Data right) {
        if (left.number().isPresent() && right.number().isPresent()) {
            return Double.compare(left.number().getAsDouble(), right.number().getAsDouble());
        }
        int numbersFirst =
                Boolean.compare(left.number().isEmpty(), right.number().isEmpty());
        return numbersFirst != 0 ? numbersFirst : text(left).compareTo(text(right));
    }

    /** Whether a list has the item, a mapping the key, or a text the part. */
    public static boolean contains(Data whole, Data part) {
        return whole.text().map(text -> text.contains(text(part))).orElse(false)
                || whole.entries().containsKey(text(part))
                || whole.items().stream().anyMatch(item -> areEqual(item, part));
    }

    /** Replaces every occurrence, unless the result could be past the limit. */
    public static String replace(String text, String old, String replacement, Budget budget) {
        if (old.isEmpty()) {
            return text;
        }
        long occurrences = ((long) text.length() - text.replace(old, "").length()) / old.length();
        budget.checkLength(occurrences * replacement.length());
        return text.replace(old, replacement);
    }

    /** Follows a dotted path. */
    public static Data at(Data value, String path) {
        Data found = value;
        for (String key : path.split("\\.", -1)) {
            found = found.get(key);
        }
        return found;
    }

    /** The mapping with more members, which beat its own. Its own are not read until they are used. */
    public static Data with(Data mapping, Map<String, Data> added) {
        return lazyMapping(() -> {
            Map<String, Supplier<Data>> members = new LinkedHashMap<>();
            mapping.entries().keySet().forEach(key -> members.put(key, () -> mapping.get(key)));
            new TreeMap<>(added).forEach((key, value) -> members.put(key, () -> value));
            return members;
        });
    }

    /** A mapping whose keys are listed on first use, and whose values are each computed once, on theirs. */
    public static Data lazyMapping(Supplier<Map<String, Supplier<Data>>> members) {
        return new Data.Mapping(new LazyMap(members), Map.of(), 0);
    }
}
