package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Vue's markup, whose logic is in directives. An element's parent applies those that decide whether it is shown. */
final class VueTemplate extends TemplateParser {
    private static final Pattern LOOP = Pattern.compile("(?s)\\s*\\(?(?<item>.*?)\\)?\\s(?:in|of)\\s(?<items>.*)");
    private static final Pattern BINDING = Pattern.compile("(?:v-bind)?:(?<name>[\\w-]+).*");
    private static final Pattern NAMED_SLOT = Pattern.compile("(?:#|v-slot:)(?<name>.+)");
    private static final Pattern HYPHEN = Pattern.compile("-(\\w)");

    /** Vue's own loop, which also takes an object or a number. */
    static final String RENDER_LIST = "$renderList";

    VueTemplate(String source, RepoPath file) {
        super(source, new Lexer(source, 1), file);
    }

    Expr document() {
        return fragment(
                nodes().stream()
                        .filter(node ->
                                node instanceof Expr.Element root && root.tag().isEmpty())
                        .toList(),
                1);
    }

    @Override
    String opener() {
        return "{{";
    }

    @Override
    Expr embedded() {
        int line = lexer.line();
        return expression(upTo("}}"), line);
    }

    @Override
    Expr finish(Expr.Element element) {
        String tag = tagOf(element.tag());
        boolean isComponent = !tag.isEmpty() && Character.isUpperCase(tag.charAt(0));
        List<Expr> attributes = new ArrayList<>();
        element.attributes().members().forEach(attribute -> attributes.add(bound(attribute, isComponent)));
        List<Expr> children = new ArrayList<>();
        for (Expr child : element.children()) {
            Optional<String> slot = slotOf(child);
            if (slot.isPresent()) {
                attributes.add(
                        property(SLOT + slot.get(), withLogic(List.of(child)).get(0)));
            } else {
                children.add(child);
            }
        }
        return element(tag, attributes, withLogic(children), element.line());
    }

    private static String tagOf(String written) {
        if (written.equals("template") || written.equals("component") || written.equals("transition")) {
            return "";
        }
        return written.contains("-") ? camelCase("-" + written) : written;
    }

    private static String camelCase(String name) {
        return HYPHEN.matcher(name).replaceAll(hyphen -> hyphen.group(1).toUpperCase(Locale.ROOT));
    }

    private Expr bound(Expr attribute, boolean isComponent) {
        if (!(attribute instanceof Expr.Property property)) {
            return attribute;
        }
        String name = literal(property.key());
        Expr value = property.value();
        Matcher binding = BINDING.matcher(name);
        if (binding.matches()) {
            name = binding.group("name");
            boolean isShorthand = value instanceof Expr.Literal flag && flag.value() instanceof Value.Bool;
            value = expression(isShorthand ? camelCase(name) : literal(value), value.line());
            // Classes that are bound add to the written ones, which say more of the layout.
            name = name.equals("class") ? ":class" : name;
        } else if (name.equals("v-html") || name.equals("v-text")) {
            return property(name.replace("v-", "set:"), expression(literal(value), value.line()));
        } else if (name.equals("v-bind")) {
            return new Expr.Spread(expression(literal(value), value.line()), value.line());
        }
        return property(isComponent && !name.startsWith("v-") ? camelCase(name) : name, value);
    }

    private static Optional<String> slotOf(Expr node) {
        List<Expr> attributes =
                node instanceof Expr.Element element && element.tag().isEmpty()
                        ? element.attributes().members()
                        : List.of();
        return attributes.stream()
                .map(each -> NAMED_SLOT.matcher(each instanceof Expr.Property named ? literal(named.key()) : ""))
                .filter(Matcher::matches)
                .map(slot -> slot.group("name"))
                .filter(name -> !name.equals("default"))
                .findFirst();
    }

    /** Goes backwards, so that each {@code v-if} finds its {@code v-else} ready. */
    private List<Expr> withLogic(List<Expr> nodes) {
        Deque<Expr> result = new ArrayDeque<>();
        Expr otherwise = Expr.undefined(0);
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Expr node = nodes.get(i);
            Expr shown = repeated(node);
            Optional<String> test = written(node, "v-if").or(() -> written(node, "v-else-if"));
            if (test.isPresent()) {
                shown = new Expr.Conditional(expression(test.get(), node.line()), shown, otherwise, node.line());
                otherwise = Expr.undefined(0);
            }
            if (written(node, "v-else").or(() -> written(node, "v-else-if")).isPresent()) {
                otherwise = shown;
            } else {
                result.addFirst(shown);
            }
        }
        return result.isEmpty() && !nodes.isEmpty() ? List.of(Expr.undefined(0)) : List.copyOf(result);
    }

    private Expr repeated(Expr node) {
        Matcher loop = LOOP.matcher(written(node, "v-for").orElse(""));
        int line = node.line();
        if (!loop.matches()) {
            return node;
        }
        List<Expr> arguments = List.of(expression(loop.group("items"), line), function(loop.group("item"), node));
        return new Expr.Call(new Expr.Name(RENDER_LIST, line), arguments, false, line);
    }
}
