package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Limit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the example that a description gives, or makes one from a schema. */
final class Examples {
    private static final Map<String, String> BY_FORMAT = Map.of(
            "date-time", "2024-01-01T00:00:00Z",
            "date", "2024-01-01",
            "email", "user@example.com",
            "uri", "https://example.com",
            "uuid", "00000000-0000-0000-0000-000000000000",
            "binary", Curl.FILE);

    private final boolean request;
    private final int depthLimit;

    /** Each named shape is filled in once, or schemas that all refer to each other would give pages of JSON. */
    private final Set<String> filled = new HashSet<>();

    private int values;

    private Examples(boolean request, int depthLimit) {
        this.request = request;
        this.depthLimit = depthLimit;
    }

    /** The example of a media type, a parameter or a schema, if it has one. */
    static Data given(RefNode holder) {
        Data examples = holder.data().get("examples");
        Data named = holder.get("examples").entries().values().stream()
                .findFirst()
                .map(example -> example.data().get("value"))
                .orElse(Data.ABSENT);
        return holder.get("example")
                .data()
                .or(examples.get(0))
                .or(named)
                .or(holder.data().get("x-example"));
    }

    /** A request's example has no read-only fields, and only the required ones if there are such. */
    static Data of(Operation.Payload payload, boolean request, int depthLimit) {
        return payload.example().isAbsent()
                ? new Examples(request, depthLimit).make(new Schema(payload.schema()), 0)
                : payload.example();
    }

    /** A value that the schema itself names. */
    static Data named(Schema schema) {
        return given(schema.holding("example"))
                .or(given(schema.holding("examples")))
                .or(schema.get("const"))
                .or(schema.get("default"))
                .or(schema.get("enum").get(0));
    }

    private Data make(Schema schema, int depth) {
        RefNode place = schema.named();
        Limit.REF_EXPANSION.check(++values, place.file().value(), place.line());
        Data named = named(schema);
        if (!named.isAbsent()) {
            return named;
        }
        boolean opens = depth <= 2 * depthLimit && depth < Limit.NESTING.value();
        if (schema.type().equals("array")) {
            return Data.of(schema.items()
                    .filter(items -> opens && !filled.contains(items.named().id()))
                    .map(items -> List.of(make(items, depth + 1)))
                    .orElse(List.of()));
        }
        if (schema.hasMembers()
                && opens
                && (place.id().isEmpty() || schema.properties().isEmpty() || filled.add(place.id()))) {
            return members(schema, depth);
        }
        return switch (schema.type().split(" ")[0]) {
            case "string" ->
                Data.of(BY_FORMAT.getOrDefault(schema.get("format").text().orElse(""), "<string>"));
            case "file" -> Data.of(Curl.FILE);
            case "integer", "number" -> schema.get("minimum").or(new Data.Numeric(0, "0", 0));
            case "boolean" -> Data.of(true);
            default -> Data.of(Map.of());
        };
    }

    private Data members(Schema schema, int depth) {
        Map<String, Data> members = new LinkedHashMap<>();
        Set<String> required = schema.required();
        schema.properties().forEach((name, node) -> {
            Schema property = new Schema(node);
            boolean wanted = !request || required.isEmpty() || required.contains(name);
            if (wanted && !property.get(request ? "readOnly" : "writeOnly").isTrue()) {
                members.put(name, make(property, depth + 1));
            }
        });
        return schema.alternatives().isEmpty()
                ? Data.of(members)
                : Data.of(members)
                        .overriddenBy(make(new Schema(schema.alternatives().get(0)), depth + 1));
    }
}
