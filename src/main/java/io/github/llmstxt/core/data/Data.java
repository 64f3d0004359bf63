package io.github.llmstxt.core.data;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A value from YAML, JSON, TOML or a statically evaluated script, with its line.
 *
 * <p>Lookups never fail: {@code config.get("theme").get("name").text()} is empty wherever the path breaks off. A
 * lookup in an {@link Unknown} gives that unknown, so callers can tell "not set" from "set by code".
 */
public sealed interface Data {
    @SuppressWarnings("ClassInitializationDeadlock") // Nothing else constructs an Absent.
    Data ABSENT = new Absent();

    /** The 1-based line in the file that the value came from, or 0. */
    int line();

    /** Keys keep their order. {@code keyLines} may lack any of them. */
    record Mapping(Map<String, Data> members, Map<String, Integer> keyLines, int line) implements Data {}

    record Sequence(List<Data> elements, int line) implements Data {}

    record Text(String value, int line) implements Data {}

    /** The spelling is kept because a title or slug such as {@code 1.10} is meant as text. */
    record Numeric(double value, String spelling, int line) implements Data {}

    record Flag(boolean value, String spelling, int line) implements Data {}

    /** A key that is missing, null or undefined. */
    record Absent() implements Data {
        @Override
        public int line() {
            return 0;
        }
    }

    /** A value that only running code would give. */
    record Unknown(String reason, int line) implements Data {}

    /** A value under a YAML tag ({@code !ENV}) or passed to a package's function. Lookups see through it. */
    record Tagged(String name, Data value, int line) implements Data {}

    static Data of(String text) {
        return new Text(text, 0);
    }

    static Data of(boolean flag) {
        return new Flag(flag, String.valueOf(flag), 0);
    }

    static Data of(Map<String, Data> members) {
        return new Mapping(Collections.unmodifiableMap(new LinkedHashMap<>(members)), Map.of(), 0);
    }

    static Data of(List<Data> elements) {
        return new Sequence(List.copyOf(elements), 0);
    }

    default Data untagged() {
        return this instanceof Tagged tagged ? tagged.value().untagged() : this;
    }

    default Data get(String key) {
        Data self = untagged();
        if (self instanceof Mapping mapping) {
            return mapping.members().getOrDefault(key, ABSENT);
        }
        return self instanceof Unknown ? self : ABSENT;
    }

    default Data get(int index) {
        List<Data> items = items();
        if (index >= 0 && index < items.size()) {
            return items.get(index);
        }
        return isUnknown() ? untagged() : ABSENT;
    }

    /** The line of a mapping's key, else of the mapping. */
    default int lineOf(String key) {
        int valueLine = get(key).line();
        int fallback = valueLine > 0 ? valueLine : line();
        return untagged() instanceof Mapping mapping ? mapping.keyLines().getOrDefault(key, fallback) : fallback;
    }

    default boolean isAbsent() {
        return untagged() instanceof Absent;
    }

    default boolean isUnknown() {
        return untagged() instanceof Unknown;
    }

    default boolean isMapping() {
        return untagged() instanceof Mapping;
    }

    default boolean isSequence() {
        return untagged() instanceof Sequence;
    }

    /** This value, or the fallback where it is absent. */
    default Data or(Data fallback) {
        return isAbsent() ? fallback : this;
    }

    /** Any scalar, as it was spelled. */
    default Optional<String> text() {
        Data self = untagged();
        if (self instanceof Text text) {
            return Optional.of(text.value());
        }
        if (self instanceof Numeric number) {
            return Optional.of(number.spelling());
        }
        return self instanceof Flag flag ? Optional.of(flag.spelling()) : Optional.empty();
    }

    default Optional<String> nonBlankText() {
        return text().filter(text -> !text.isBlank());
    }

    default OptionalDouble number() {
        return untagged() instanceof Numeric number ? OptionalDouble.of(number.value()) : OptionalDouble.empty();
    }

    default boolean isTrue() {
        return untagged() instanceof Flag flag && flag.value();
    }

    default boolean isFalse() {
        return untagged() instanceof Flag flag && !flag.value();
    }

    /** True as a flag or as a string, for a generator that converts the one to the other. */
    default boolean saysTrue() {
        return isTrue() || text().filter("true"::equalsIgnoreCase).isPresent();
    }

    default boolean saysFalse() {
        return isFalse() || text().filter("false"::equalsIgnoreCase).isPresent();
    }

    default List<Data> items() {
        return untagged() instanceof Sequence sequence ? sequence.elements() : List.of();
    }

    /** The scalars of a list, or a lone scalar as a list of one. */
    default List<String> texts() {
        return (isSequence() ? items() : List.of(this))
                .stream().flatMap(item -> item.text().stream()).toList();
    }

    default Map<String, Data> entries() {
        return untagged() instanceof Mapping mapping ? mapping.members() : Map.of();
    }

    /** Merges mappings at every depth; anything else in {@code stronger} replaces what is here. */
    default Data overriddenBy(Data stronger) {
        if (!(untagged() instanceof Mapping base) || !(stronger.untagged() instanceof Mapping top)) {
            return stronger.or(this);
        }
        Map<String, Data> members = new LinkedHashMap<>(base.members());
        top.members().forEach((key, value) -> members.merge(key, value, Data::overriddenBy));
        Map<String, Integer> keyLines = new HashMap<>(base.keyLines());
        keyLines.putAll(top.keyLines());
        return new Mapping(Collections.unmodifiableMap(members), keyLines, base.line());
    }
}
