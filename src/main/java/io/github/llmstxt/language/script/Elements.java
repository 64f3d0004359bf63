package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Evaluates JSX and templates to elements. As in React, a component is called only when its element is written. */
final class Elements {
    private static final Pattern WAITING = Pattern.compile("(?i)(?:is)?(?:\\w*loading|pending|fetching|submitting)");
    private static final Pattern READY = Pattern.compile("(?i)(?:is|has)?(?:mounted|hydrated|ready|loaded)|isClient");
    private static final Pattern FOLD = Pattern.compile("(?i).*(?:open|expand|active|faq).*");

    private final Rendering rendering;

    Elements(Rendering rendering) {
        this.rendering = rendering;
    }

    /** A page is read as it is once it has loaded, so an unknown flag of such a name has the value that it ends with. */
    static Value onceLoaded(String name, Value value) {
        if (!(value instanceof Value.Unknown)) {
            return value;
        }
        return WAITING.matcher(name).matches()
                ? Value.of(false)
                : READY.matcher(name).matches() ? Value.of(true) : value;
    }

    Value evaluate(Expr.Element element, Scope scope) {
        Value.Obj props = rendering.interpreter.expressions.object(element.attributes(), scope);
        List<Value> children = new ArrayList<>(element.children().size());
        for (Expr child : element.children()) {
            children.add(child(child, scope));
        }
        if (!children.isEmpty() && !props.members.containsKey("children")) {
            props.with("children", children.size() == 1 ? children.get(0) : new Value.Arr(children, element.line()));
        }
        String tag = element.tag();
        if (tag.equals("slot")) {
            Value given =
                    ComponentFile.slot(props.get("name") instanceof Value.Str name ? name.value() : "default", scope);
            props.with("children", given == Value.Nothing.UNDEFINED ? props.get("children") : given);
            tag = "";
        }
        boolean isComponent = tag.contains(".") || (!tag.isEmpty() && Character.isUpperCase(tag.charAt(0)));
        return new Value.Element(tag, isComponent ? component(tag, scope) : Value.of(tag), props, rendering.origin);
    }

    private Value component(String tag, Scope scope) {
        List<String> names = List.of(tag.split("\\.", -1));
        Expressions expressions = rendering.interpreter.expressions;
        Value type = expressions.evaluate(new Expr.Name(names.get(0), 0), scope);
        for (String name : names.subList(1, names.size())) {
            type = expressions.member(type, name, 0);
        }
        return type;
    }

    private Value child(Expr child, Scope scope) {
        Value value = rendering.interpreter.expressions.evaluate(child, scope);
        if (value instanceof Value.Markup text && text.text().indexOf('&') < 0 && child instanceof Expr.Literal) {
            // Components treat their children as strings, to split or to count them.
            return text.text().length() > 1 && text.text().indexOf('<') >= 0 ? value : Value.of(text.text());
        }
        Expr test = child;
        Expr shown = child;
        if (child instanceof Expr.Chain chain
                && chain.rest().get(chain.rest().size() - 1).operator().equals("&&")) {
            test = chain.first();
            shown = chain.rest().get(chain.rest().size() - 1).operand();
        } else if (child instanceof Expr.Conditional choice && isNothing(choice.whenFalse())) {
            test = choice.test();
            shown = choice.whenTrue();
        } else {
            return value;
        }
        if (Values.truth(value).orElse(false)) {
            return value;
        }
        // What is shown only under a condition is no part of the sentence around it, so it leaves no gap.
        return shown instanceof Expr.Element && isFold(test) ? folded(shown, scope) : Value.Nothing.NULL;
    }

    private Value folded(Expr shown, Scope scope) {
        Value.Obj props = new Value.Obj(0).with("children", rendering.interpreter.expressions.evaluate(shown, scope));
        return new Value.Element(Rendering.FOLDED, Value.of(Rendering.FOLDED), props, rendering.origin);
    }

    private static boolean isFold(Expr test) {
        Expr subject = test instanceof Expr.Chain comparison ? comparison.first() : test;
        subject = subject instanceof Expr.Call call && call.callee() instanceof Expr.Member method
                ? method.object()
                : subject;
        return FOLD.matcher(LateState.nameOf(subject)).matches();
    }

    private static boolean isNothing(Expr expression) {
        return expression instanceof Expr.Literal literal
                && !Values.truth(literal.value()).orElse(true);
    }
}
