package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.Budget;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evaluates expressions. */
final class Expressions {
    /** How scripts ask whether they run in Node. */
    private static final Map<String, String> GLOBAL_TYPES =
            Map.of("process", "object", "window", "undefined", "document", "undefined");

    private final Interpreter interpreter;
    private final Budget budget;
    private final Value environment;

    Expressions(Interpreter interpreter) {
        this.interpreter = interpreter;
        this.budget = interpreter.budget;
        this.environment = environment();
    }

    Value evaluate(Expr expression, Scope scope) {
        budget.moveTo(scope.file(), expression.line());
        budget.enter();
        try {
            return dispatch(expression, scope);
        } finally {
            budget.leave();
        }
    }

    Value member(Value object, String key, int line) {
        Value target = object.unwrapped();
        if (target instanceof Value.Obj members) {
            if (members.kind == Value.Obj.Kind.MAP) {
                return key.equals("size") ? Value.of(members.members.size()) : Value.Nothing.UNDEFINED;
            }
            boolean mayBeAdded = object instanceof Value.Wrapped && !members.members.containsKey(key);
            return mayBeAdded ? Values.unknown(object, line) : members.get(key);
        }
        int index = Values.index(key);
        if (target instanceof Value.Arr array) {
            if (key.equals("length") || key.equals("size")) {
                return Value.of(array.items.size());
            }
            if (key.equals("index") || key.equals("groups")) {
                return new Value.Unknown("the `" + key + "` of a match", line);
            }
            return index >= 0 && index < array.items.size() ? array.items.get(index) : Value.Nothing.UNDEFINED;
        }
        if (target instanceof Value.Str text) {
            if (key.equals("length")) {
                return Value.of(text.value().length());
            }
            return index >= 0 && index < text.value().length()
                    ? Value.of(text.value().substring(index, index + 1))
                    : Value.Nothing.UNDEFINED;
        }
        if (target instanceof Value.Num || target instanceof Value.Bool) {
            return Value.Nothing.UNDEFINED;
        }
        return foreignMember(object, key, line);
    }

    private Value foreignMember(Value object, String key, int line) {
        if (object instanceof Value.External external) {
            Value.External member = key.equals("default") ? external : external.member(key);
            budget.spendOnText(member.path().length());
            return switch (Packages.qualifiedName(member)) {
                case "process.env", "globalThis.process.env" -> environment;
                case "path.sep" -> Value.of("/");
                default -> member;
            };
        }
        if (object instanceof Value.Loader loader) {
            return key.equals("meta") ? importMeta(loader.file()) : new Value.Loader(loader.file(), key);
        }
        if (object instanceof Value.Recorder recorder) {
            budget.spendOnText(recorder.path().length());
            return new Value.Recorder(recorder.path().isEmpty() ? key : recorder.path() + "." + key, recorder.calls());
        }
        return Values.unknown(object, line);
    }

    /** A page's variables are set where it is hosted, so one that is not given may still be there. */
    private Value.Obj environment() {
        Value.Obj variables = interpreter.host.environment();
        variables.others = interpreter.rendering == null ? Optional.empty() : Optional.of(Rendering.UNSET);
        return variables;
    }

    private Value variable(Expr.Name name, Scope scope) {
        Rendering rendering = interpreter.rendering;
        Optional<Value> variable = scope.find(name.name());
        if (variable.isEmpty() && rendering != null) {
            variable = rendering.libraries.global(name.name(), scope);
        }
        Value value = variable.isPresent() ? variable.get() : Globals.named(name.name(), scope.file(), name.line());
        return rendering == null ? value : Elements.onceLoaded(name.name(), value);
    }

    private Value template(Expr.Template template, Scope scope) {
        List<Value> parts = list(template.parts(), scope);
        // On a page, "undefined" in a text shows that we lack a value which the real page has.
        return interpreter.rendering != null && parts.contains(Value.Nothing.UNDEFINED)
                ? new Value.Unknown("a missing value", template.line())
                : ArrayMethods.join(parts, "", budget, template.line());
    }

    private Value importMeta(RepoPath file) {
        Value.Obj env = environment().with("PROD", Value.of(true)).with("DEV", Value.of(false));
        env.with("MODE", Value.of("production")).with("BASE_URL", new Value.Unknown("the site's base", 0));
        return new Value.Obj(0)
                .with("url", Value.of(Host.FILE_SCHEME + Urls.encodePath(Host.absolute(file))))
                .with("filename", Value.of(Host.absolute(file)))
                .with("dirname", Value.of(Host.absolute(file.parent())))
                .with("resolve", new Value.Loader(file, "resolve"))
                .with("env", env);
    }

    private Value dispatch(Expr expression, Scope scope) {
        int line = expression.line();
        if (expression instanceof Expr.Literal literal) {
            return literal.value();
        } else if (expression instanceof Expr.Name name) {
            return variable(name, scope);
        } else if (expression instanceof Expr.ObjectOf object) {
            return object(object, scope);
        } else if (expression instanceof Expr.ArrayOf array) {
            return new Value.Arr(list(array.elements(), scope), line);
        } else if (expression instanceof Expr.Member member) {
            return member(member, scope);
        } else if (expression instanceof Expr.Call call) {
            return call(call, scope);
        } else if (expression instanceof Expr.Template template) {
            return template(template, scope);
        } else if (expression instanceof Expr.Lambda code) {
            return new Value.Closure(code, scope);
        } else if (expression instanceof Expr.Chain chain) {
            Value value = evaluate(chain.first(), scope);
            for (Expr.Operation operation : chain.rest()) {
                value = apply(value, operation.operator(), operation.operand(), scope);
            }
            return value;
        } else if (expression instanceof Expr.Conditional conditional) {
            return conditional(conditional, scope);
        } else if (expression instanceof Expr.Unary unary) {
            return unary(unary, scope);
        } else if (expression instanceof Expr.Assign assign) {
            return interpreter.assignments.assign(assign, scope);
        } else if (expression instanceof Expr.Element element) {
            return interpreter.rendering == null
                    ? new JsxRenderer(interpreter, scope).render(element)
                    : interpreter.rendering.elements.evaluate(element, scope);
        }
        return new Value.Unknown("a computed value", line);
    }

    /** Applies a binary operator, evaluating its right side only if that is needed. */
    Value apply(Value left, String operator, Expr right, Scope scope) {
        return switch (operator) {
            case "," -> evaluate(right, scope);
            case "&&", "||", "??" -> logical(left, operator, right, scope);
            default -> Operators.binary(left, operator, evaluate(right, scope), budget, right.line());
        };
    }

    private Value logical(Value left, String operator, Expr right, Scope scope) {
        if (left instanceof Value.Unknown && left.equals(Rendering.UNSET) && !operator.equals("&&")) {
            return evaluate(right, scope);
        }
        Optional<Boolean> truth = Values.truth(left);
        if (truth.isEmpty()) {
            interpreter.inDoubt(left, right.line(), () -> evaluate(right, scope));
            return Values.unknown(left, right.line());
        }
        boolean goesOn = operator.equals("??") ? left instanceof Value.Nothing : truth.get() == operator.equals("&&");
        return goesOn ? evaluate(right, scope) : left;
    }

    private Value conditional(Expr.Conditional choice, Scope scope) {
        Value test = evaluate(choice.test(), scope);
        Optional<Boolean> truth = Values.truth(test);
        if (truth.isPresent()) {
            return evaluate(truth.get() ? choice.whenTrue() : choice.whenFalse(), scope);
        }
        List<Value> both = interpreter.inDoubt(
                test, choice.line(), () -> list(List.of(choice.whenTrue(), choice.whenFalse()), scope));
        boolean agree = Operators.same(both.get(0), both.get(1)).orElse(false);
        return agree ? both.get(0) : Values.unknown(test, choice.line());
    }

    private Value unary(Expr.Unary unary, Scope scope) {
        if (unary.operator().equals("delete") && unary.operand() instanceof Expr.Member member) {
            interpreter.assignments.delete(member, scope);
            return Value.of(true);
        }
        if (unary.operator().equals("typeof")
                && unary.operand() instanceof Expr.Name name
                && scope.find(name.name()).isEmpty()
                && GLOBAL_TYPES.containsKey(name.name())) {
            return Value.of(GLOBAL_TYPES.get(name.name()));
        }
        return Operators.unary(unary.operator(), evaluate(unary.operand(), scope), unary.line());
    }

    private Value member(Expr.Member member, Scope scope) {
        Value object = evaluate(member.object(), scope);
        if (member.optional() && object instanceof Value.Nothing) {
            return Value.Nothing.UNDEFINED;
        }
        Value key = evaluate(member.key(), scope);
        Optional<String> name = Values.text(key);
        return name.isPresent() ? member(object, name.get(), member.line()) : Values.unknown(key, member.line());
    }

    private Value call(Expr.Call call, Scope scope) {
        Expr.Member method = call.callee() instanceof Expr.Member member ? member : null;
        Value target = evaluate(method == null ? call.callee() : method.object(), scope);
        if (call.optional() && target instanceof Value.Nothing) {
            return Value.Nothing.UNDEFINED;
        }
        Arguments arguments = new Arguments(list(call.arguments(), scope), call.line());
        if (method == null) {
            return interpreter.call(target, Value.Nothing.UNDEFINED, arguments);
        }
        Value key = evaluate(method.key(), scope);
        Optional<String> name = Values.text(key);
        if (name.isEmpty()) {
            return arguments.unknown(key);
        }
        boolean isSkipped = call.optional()
                && !method.optional()
                && target instanceof Value.Obj object
                && object.kind == Value.Obj.Kind.PLAIN
                && object.get(name.get()) instanceof Value.Nothing;
        return isSkipped ? Value.Nothing.UNDEFINED : interpreter.callMethod(target, name.get(), arguments);
    }

    List<Value> list(List<Expr> elements, Scope scope) {
        List<Value> values = new ArrayList<>(elements.size());
        for (Expr element : elements) {
            if (element instanceof Expr.Spread spread) {
                values.addAll(Values.items(evaluate(spread.operand(), scope), budget, spread.line()));
            } else {
                values.add(evaluate(element, scope));
            }
        }
        return values;
    }

    Value.Obj object(Expr.ObjectOf literal, Scope scope) {
        Value.Obj object = new Value.Obj(literal.line());
        for (Expr member : literal.members()) {
            if (member instanceof Expr.Spread spread) {
                merge(object, evaluate(spread.operand(), scope), spread.line());
            } else if (member instanceof Expr.Property property) {
                Value key = evaluate(property.key(), scope);
                Optional<String> name = Values.text(key);
                if (name.isPresent()) {
                    object.members.put(name.get(), evaluate(property.value(), scope));
                    if (interpreter.rendering == null) {
                        // Only findings on a config name a key's line.
                        object.keyLines.put(name.get(), property.line());
                    }
                } else {
                    object.others = Optional.of(Values.unknown(key, property.line()));
                }
            }
        }
        return object;
    }

    /** Copies the members of {@code source}, as a spread does. */
    void merge(Value.Obj target, Value source, int line) {
        if (source.unwrapped() instanceof Value.Obj object) {
            budget.spend(object.members.size());
            target.members.putAll(object.members);
            target.keyLines.putAll(object.keyLines);
            target.others = object.others.isPresent() ? object.others : target.others;
        } else if (source instanceof Value.Arr || source instanceof Value.Str) {
            List<Value> items = Values.items(source, budget, line);
            for (int i = 0; i < items.size(); i++) {
                target.members.put(Integer.toString(i), items.get(i));
            }
        } else if (Values.isOpaque(source)) {
            target.others = Optional.of(Values.unknown(source, line));
        }
    }
}
