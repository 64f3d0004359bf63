package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes schemas as nested lists of typed fields. On one page each shape is given once, and then referred to. */
final class ShapeWriter {
    /** An array may hold itself. */
    static final int DEEPEST_ARRAY = 4;

    private static final List<Map.Entry<String, String>> CONSTRAINTS = List.of(
            Map.entry("const", "Always"),
            Map.entry("default", "Default"),
            Map.entry("minimum", "Minimum"),
            Map.entry("maximum", "Maximum"),
            Map.entry("minLength", "Minimum length"),
            Map.entry("maxLength", "Maximum length"),
            Map.entry("minItems", "Minimum items"),
            Map.entry("maxItems", "Maximum items"),
            Map.entry("pattern", "Pattern"));

    private final PageContext context;
    private final Prose prose;
    private final Map<String, Chapter.Owner> owners;

    /** The level at which each shape was given: one that the depth limit cut short is given again higher up. */
    private final Map<String, Integer> givenAt = new HashMap<>();

    private int fields;

    ShapeWriter(PageContext context, Prose prose, Map<String, Chapter.Owner> owners) {
        this.context = context;
        this.prose = prose;
        this.owners = owners;
    }

    /** A whole body: its type, what is said of it, and its fields. */
    String describe(RefNode node) {
        Schema schema = new Schema(node);
        String pointer = pointer(schema.element(), 0);
        String head = sentences("Type: " + type(schema, 0) + ".", pointer, constraints(schema));
        return Markup.blocks(
                head, prose.of(schema.holding("description")), pointer.isEmpty() ? members(schema.element(), 0) : "");
    }

    String parameter(RefNode parameter) {
        List<String> notes = new ArrayList<>(List.of(parameter.text("in")));
        notes.add(parameter.isTrue("required") ? "required" : "");
        notes.add(parameter.isTrue("deprecated") ? "deprecated" : "");
        Schema schema = new Schema(Operation.schemaOf(parameter));
        RefNode described = parameter.has("description") ? parameter : schema.holding("description");
        return field(Markup.code(parameter.text("name")), schema, notes, described, 1);
    }

    private String members(Schema shape, int level) {
        if (!shape.hasMembers()) {
            return "";
        }
        if (level == 0 || !shape.named().id().isEmpty()) {
            givenAt.put(shape.key(), level);
        }
        List<String> items = new ArrayList<>();
        Set<String> required = shape.required();
        shape.properties()
                .forEach((name, node) ->
                        items.add(member(Markup.code(name), new Schema(node), required.contains(name), level)));
        shape.otherValues().ifPresent(values -> items.add(member("Any other key", values, false, level)));
        int option = 0;
        for (RefNode alternative : isPlainChoice(shape) ? List.<RefNode>of() : shape.alternatives()) {
            String title = alternative.id().isEmpty() ? InlineText.of(alternative.text("title")) : "";
            items.add(member(
                    "Option " + ++option + (title.isEmpty() ? "" : ", " + title),
                    new Schema(alternative),
                    false,
                    level));
        }
        return String.join("\n", items);
    }

    private String member(String label, Schema schema, boolean required, int level) {
        List<String> notes = List.of(
                required ? "required" : "",
                schema.get("readOnly").isTrue() ? "read-only" : "",
                schema.get("writeOnly").isTrue() ? "write-only" : "",
                schema.get("deprecated").isTrue() ? "deprecated" : "");
        return field(label, schema, notes, schema.holding("description"), level + 1);
    }

    private String field(String label, Schema schema, List<String> notes, RefNode described, int level) {
        Limit.REF_EXPANSION.check(++fields, described.file().value(), described.line());
        Limit.NESTING.check(level, described.file().value(), described.line());
        String facts = Stream.concat(Stream.of(type(schema, 0)), notes.stream())
                .filter(note -> !note.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        String pointer = pointer(schema.element(), level);
        String text = Prose.labelled(
                label + " (" + facts + ")",
                Prose.followed(prose.of(described), sentences(constraints(schema), pointer)));
        String nested = pointer.isEmpty() ? members(schema.element(), level) : "";
        return Markup.item("-", nested.isEmpty() ? text : text + (text.contains("\n") ? "\n\n" : "\n") + nested);
    }

    /** Says where a shape's fields are, if they are not to be written here. */
    private String pointer(Schema shape, int level) {
        if (!shape.hasMembers()
                || (shape.properties().isEmpty() && shape.otherValues().isEmpty() && isPlainChoice(shape))) {
            return "";
        }
        if (level == 0 || !shape.named().id().isEmpty()) {
            String key = shape.key();
            Chapter.Owner owner = owners.get(key);
            if (givenAt.getOrDefault(key, Integer.MAX_VALUE) <= level) {
                return "Its fields are given above.";
            }
            if (owner != null && !owner.route().equals(context.page().route())) {
                return "Its fields are given under "
                        + Markup.link(
                                Markup.code(owner.signature()),
                                context.site().url().resolve(owner.route())) + ".";
            }
        }
        return level > 0 && level >= context.settings().openapi().depth() ? "Its fields are not shown." : "";
    }

    /** Alternatives such as "string or integer", which the type says in full. */
    private static boolean isPlainChoice(Schema schema) {
        return schema.alternatives().stream()
                .map(Schema::new)
                .allMatch(choice -> !choice.element().hasMembers()
                        && choice.get("description").isAbsent()
                        && constraints(choice).isEmpty());
    }

    private static String type(Schema schema, int depth) {
        String type = schema.type();
        if (depth < DEEPEST_ARRAY && schema.items().isPresent()) {
            type = "array of " + type(schema.items().get(), depth + 1);
        } else if (schema.hasMembers() && !schema.named().id().isEmpty()) {
            type = (type + " " + Markup.code(schema.named().name())).strip();
        } else if (type.isEmpty() && depth < DEEPEST_ARRAY && isPlainChoice(schema)) {
            type = schema.alternatives().stream()
                    .map(choice -> type(new Schema(choice), depth + 1))
                    .distinct()
                    .collect(Collectors.joining(" or "));
        }
        String format = schema.get("format")
                .text()
                .map(name -> ", " + InlineText.of(name))
                .orElse("");
        String fallback = schema.alternatives().isEmpty() ? "any" : "one of these";
        return (type.isEmpty() ? fallback : type) + format + (schema.isNullable() ? ", nullable" : "");
    }

    private static String constraints(Schema schema) {
        List<String> sentences = new ArrayList<>();
        List<Data> allowed = schema.element().get("enum").items();
        if (!allowed.isEmpty()) {
            sentences.add(
                    "One of: " + allowed.stream().map(ShapeWriter::literal).collect(Collectors.joining(", ")) + ".");
        }
        for (Map.Entry<String, String> constraint : CONSTRAINTS) {
            Data value = schema.get(constraint.getKey());
            sentences.add(value.isAbsent() ? "" : constraint.getValue() + ": " + literal(value) + ".");
        }
        return sentences(sentences.toArray(String[]::new));
    }

    private static String literal(Data value) {
        return Markup.code(value.nonBlankText().orElseGet(() -> JsonText.compact(value)));
    }

    private static String sentences(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }
}
