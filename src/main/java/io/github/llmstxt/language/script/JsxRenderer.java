package io.github.llmstxt.language.script;

import java.util.List;
import java.util.Optional;

/** Turns JSX into markup. Components that the script defines are expanded, and the rest stay as tags. */
final class JsxRenderer {
    private final Interpreter interpreter;
    private final Scope scope;

    JsxRenderer(Interpreter interpreter, Scope scope) {
        this.interpreter = interpreter;
        this.scope = scope;
    }

    Value render(Expr.Element element) {
        String tag = element.tag();
        Value.Obj attributes = interpreter.expressions.object(element.attributes(), scope);
        List<Value> children = element.children().stream().map(this::child).toList();
        boolean isComponent = !tag.isEmpty() && Character.isUpperCase(tag.charAt(0));
        if (isComponent && scope.find(tag).orElse(null) instanceof Value.Closure component) {
            if (!children.isEmpty()) {
                attributes.with(
                        "children", children.size() == 1 ? children.get(0) : new Value.Arr(children, element.line()));
            }
            return interpreter.call(component, List.of(attributes), element.line());
        }
        StringBuilder content = new StringBuilder();
        Optional<Value> unknown = append(new Value.Arr(children, element.line()), content, element.line());
        if (unknown.isPresent()) {
            return unknown.get();
        }
        if (tag.isEmpty()) {
            return new Value.Markup(content.toString());
        }
        return new Value.Markup(
                "<" + tag + attributes(attributes) + (content.isEmpty() ? " />" : ">" + content + "</" + tag + ">"));
    }

    /** An element that is shown only under an unknown condition, such as a badge, is one that the text can do without. */
    private Value child(Expr child) {
        Value value = interpreter.expressions.evaluate(child, scope);
        Expr.Operation last = child instanceof Expr.Chain chain
                ? chain.rest().get(chain.rest().size() - 1)
                : null;
        boolean isOptional = last != null
                && last.operator().equals("&&")
                && last.operand() instanceof Expr.Element shown
                && shown.children().isEmpty();
        return isOptional && value instanceof Value.Unknown ? Value.Nothing.NULL : value;
    }

    /** Gives the first child that is unknown, since text with a hole would pass for the whole. */
    private Optional<Value> append(Value child, StringBuilder content, int line) {
        if (child instanceof Value.Arr array) {
            interpreter.budget.enter();
            Optional<Value> unknown = Optional.empty();
            for (int i = 0; i < array.items.size() && unknown.isEmpty(); i++) {
                unknown = append(array.items.get(i), content, line);
            }
            interpreter.budget.leave();
            return unknown;
        }
        Optional<String> text = child instanceof Value.Markup markup
                ? Optional.of(markup.text())
                : Values.text(child).map(JsxRenderer::escape);
        if (text.isEmpty()) {
            return Optional.of(Values.unknown(child, line));
        }
        interpreter.budget.spendOnText(text.get().length() + 1L);
        content.append(child instanceof Value.Nothing || child instanceof Value.Bool ? "" : text.get());
        return Optional.empty();
    }

    private String attributes(Value.Obj attributes) {
        StringBuilder written = new StringBuilder();
        attributes.members.forEach((name, value) -> {
            if (value instanceof Value.Str || value instanceof Value.Num) {
                String text = Values.text(value).orElseThrow();
                interpreter.budget.spendOnText(text.length());
                written.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(text.replace("\"", "&quot;"))
                        .append('"');
            } else if (value instanceof Value.Bool flag && flag.value()) {
                written.append(' ').append(name);
            }
        });
        return written.toString();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("{", "&#123;");
    }
}
