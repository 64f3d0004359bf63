package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.finding.Limit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A JSON Schema with its {@code allOf} parts merged, and a lone alternative beside {@code null} taken as the schema. */
final class Schema {
    private final RefNode node;
    private final List<RefNode> parts = new ArrayList<>();
    private final Set<String> merged = new HashSet<>();
    private final List<RefNode> alternatives = new ArrayList<>();
    private boolean nullable;

    Schema(RefNode node) {
        this.node = node;
        merge(node, 0);
    }

    private void merge(RefNode part, int depth) {
        Limit.NESTING.check(depth, part.file().value(), part.line());
        if (!part.id().isEmpty() && !merged.add(part.id())) {
            return;
        }
        parts.add(part);
        nullable |= part.isTrue("nullable")
                || part.isTrue("x-nullable")
                || types(part).contains("null");
        part.get("allOf").items().forEach(inner -> merge(inner, depth + 1));
        List<RefNode> choices =
                new ArrayList<>(part.get("oneOf").or(part.get("anyOf")).items());
        nullable |= choices.removeIf(choice -> types(choice).equals(List.of("null")));
        if (choices.size() == 1) {
            merge(choices.get(0), depth + 1);
        } else {
            alternatives.addAll(choices);
        }
    }

    /** YAML reads an unquoted {@code null} as no value. */
    private static List<String> types(RefNode schema) {
        Data type = schema.data().get("type");
        return type.isSequence()
                ? type.items().stream().map(item -> item.text().orElse("null")).toList()
                : type.texts();
    }

    /** The first part that has the key, else the schema itself. */
    RefNode holding(String key) {
        for (RefNode part : parts) {
            if (part.has(key)) {
                return part;
            }
        }
        return node;
    }

    Data get(String key) {
        return holding(key).data().get(key);
    }

    /** The named schema that this one is, or only wraps; else the schema itself. */
    RefNode named() {
        List<RefNode> shaping = parts.stream()
                .filter(part -> part.has("properties") || !part.id().isEmpty())
                .limit(2)
                .toList();
        return node.id().isEmpty() && shaping.size() == 1 ? shaping.get(0) : node;
    }

    /** Equal for two uses of one shape. */
    String key() {
        RefNode named = named();
        return named.id().isEmpty() ? named.file() + JsonText.compact(named.data()) : named.id();
    }

    Map<String, RefNode> properties() {
        Map<String, RefNode> properties = new LinkedHashMap<>();
        parts.forEach(part -> part.get("properties").entries().forEach(properties::putIfAbsent));
        return properties;
    }

    Set<String> required() {
        Set<String> required = new HashSet<>();
        parts.forEach(part -> required.addAll(part.data().get("required").texts()));
        return required;
    }

    List<RefNode> alternatives() {
        return alternatives;
    }

    /** The schema of an array's items. */
    Optional<Schema> items() {
        return inner("items");
    }

    /** The schema of the values under keys that are not listed. */
    Optional<Schema> otherValues() {
        return inner("additionalProperties");
    }

    private Optional<Schema> inner(String key) {
        return get(key).entries().isEmpty()
                ? Optional.empty()
                : Optional.of(new Schema(holding(key).get(key)));
    }

    /** What an array holds, through arrays of arrays; any other schema is its own element. */
    Schema element() {
        Schema element = this;
        for (int depth = 0; depth < ShapeWriter.DEEPEST_ARRAY && element.items().isPresent(); depth++) {
            element = element.items().get();
        }
        return element;
    }

    boolean hasMembers() {
        return !alternatives.isEmpty()
                || !get("properties").entries().isEmpty()
                || !get("additionalProperties").entries().isEmpty();
    }

    boolean isNullable() {
        return nullable;
    }

    /** Such as {@code string} or {@code string or integer}; empty if the schema does not say. */
    String type() {
        String declared = types(holding("type")).stream()
                .filter(type -> !type.equals("null"))
                .collect(Collectors.joining(" or "));
        if (!declared.isEmpty()) {
            return declared;
        }
        return !get("items").isAbsent() ? "array" : alternatives.isEmpty() && hasMembers() ? "object" : "";
    }
}
