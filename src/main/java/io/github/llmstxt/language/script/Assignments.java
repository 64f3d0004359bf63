package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores values: in variables, in members, and through destructuring patterns. */
final class Assignments {
    private final Interpreter interpreter;

    Assignments(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    Value assign(Expr.Assign assign, Scope scope) {
        Value value = assign.operator().isEmpty()
                ? evaluate(assign.value(), scope)
                : interpreter.expressions.apply(
                        evaluate(assign.target(), scope), assign.operator(), assign.value(), scope);
        bind(assign.target(), interpreter.unlessInDoubt(value), scope, null);
        return value;
    }

    /** Declares the pattern's names in {@code home}, or without one assigns to variables that exist. */
    void bind(Expr pattern, Value value, Scope scope, @Nullable Scope home) {
        if (pattern instanceof Expr.Name name) {
            if (home == null) {
                scope.assign(name.name(), value);
            } else {
                home.declare(name.name(), value);
            }
        } else if (pattern instanceof Expr.Assign optional) {
            bind(
                    optional.target(),
                    value == Value.Nothing.UNDEFINED ? evaluate(optional.value(), scope) : value,
                    scope,
                    home);
        } else if (pattern instanceof Expr.ArrayOf array) {
            List<Value> items = Values.isOpaque(value) || value instanceof Value.Nothing
                    ? Collections.nCopies(array.elements().size(), Values.unknown(value, array.line()))
                    : Values.items(value, interpreter.budget, array.line());
            bindAll(array.elements(), List.copyOf(items), scope, home);
        } else if (pattern instanceof Expr.ObjectOf object) {
            bindMembers(object, value, scope, home);
        } else if (pattern instanceof Expr.Member member) {
            store(evaluate(member.object(), scope), evaluate(member.key(), scope), value, member.line());
        }
    }

    void bindAll(List<Expr> patterns, List<Value> values, Scope scope, @Nullable Scope home) {
        interpreter.budget.spend(patterns.size());
        Arguments given = new Arguments(values, 0);
        for (int i = 0; i < patterns.size(); i++) {
            if (patterns.get(i) instanceof Expr.Spread rest) {
                bind(rest.operand(), new Value.Arr(given.from(i), rest.line()), scope, home);
            } else {
                bind(patterns.get(i), given.get(i), scope, home);
            }
        }
    }

    void delete(Expr.Member member, Scope scope) {
        Value key = evaluate(member.key(), scope);
        if (evaluate(member.object(), scope).unwrapped() instanceof Value.Obj object) {
            remove(object, key, member.line());
        }
    }

    void remove(Value.Obj object, Value key, int line) {
        if (interpreter.isInDoubt()) {
            store(object, key, interpreter.unlessInDoubt(key), line);
        } else {
            object.nameOf(key).ifPresent(object.members::remove);
        }
    }

    /** The names that a pattern declares. */
    static List<String> names(Expr pattern) {
        if (pattern instanceof Expr.Name name) {
            return List.of(name.name());
        }
        List<Expr> parts = List.of();
        if (pattern instanceof Expr.Assign optional) {
            parts = List.of(optional.target());
        } else if (pattern instanceof Expr.Spread rest) {
            parts = List.of(rest.operand());
        } else if (pattern instanceof Expr.Property property) {
            parts = List.of(property.value());
        } else if (pattern instanceof Expr.ArrayOf array) {
            parts = array.elements();
        } else if (pattern instanceof Expr.ObjectOf object) {
            parts = object.members();
        }
        return parts.stream().flatMap(part -> names(part).stream()).toList();
    }

    private void bindMembers(Expr.ObjectOf pattern, Value value, Scope scope, @Nullable Scope home) {
        List<String> taken = new ArrayList<>();
        for (Expr member : pattern.members()) {
            if (member instanceof Expr.Property property) {
                String key = Values.text(evaluate(property.key(), scope)).orElse("");
                taken.add(key);
                bind(property.value(), interpreter.expressions.member(value, key, property.line()), scope, home);
            } else if (member instanceof Expr.Spread spread) {
                Value.Obj rest = new Value.Obj(spread.line());
                interpreter.expressions.merge(rest, value, spread.line());
                taken.forEach(rest.members::remove);
                bind(spread.operand(), rest, scope, home);
            }
        }
    }

    void store(Value container, Value key, Value value, int line) {
        Optional<String> name = Values.text(key);
        if (container.unwrapped() instanceof Value.Obj object) {
            name = object.nameOf(key);
            if (object.kind == Value.Obj.Kind.ADDRESS) {
                object.members.replaceAll((part, before) -> new Value.Unknown("a URL that the script changes", line));
            } else if (name.isPresent()) {
                object.members.put(name.get(), value);
                object.keyLines.put(name.get(), line);
            } else {
                object.others = Optional.of(Values.unknown(key, line));
            }
        } else if (container.unwrapped() instanceof Value.Arr array && Values.index(name.orElse("")) >= 0) {
            int index = Values.index(name.orElseThrow());
            int missing = Math.max(0, index + 1 - array.items.size());
            interpreter.budget.spend(missing);
            array.items.addAll(Collections.nCopies(missing, Value.Nothing.UNDEFINED));
            array.items.set(index, value);
        } else if (container.unwrapped() instanceof Value.Arr array
                && name.orElse("").equals("length")
                && value instanceof Value.Num length) {
            array.items
                    .subList((int) Math.max(0, Math.min(length.value(), array.items.size())), array.items.size())
                    .clear();
        }
    }

    private Value evaluate(Expr expression, Scope scope) {
        return interpreter.expressions.evaluate(expression, scope);
    }
}
