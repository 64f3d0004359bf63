package io.github.llmstxt.language.script;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes unknown the state that starts empty and is filled once the page is in a browser. Its first value would show a
 * spinner, "No results" or a counter at zero. State that starts with content, such as a default language, is kept.
 */
final class LateState {
    /** The functions whose callbacks run only in a browser. */
    static final Set<String> EFFECTS =
            Set.of("useEffect", "useLayoutEffect", "onMount", "onMounted", "$effect", "watchEffect");

    private static final Set<String> STATES = Set.of("useState", "$state", "ref", "shallowRef");

    private LateState() {}

    /** A component's statements, with an unknown in the place of each such first value. */
    static List<Stmt> hide(List<Stmt> statements) {
        Deque<Object> pending = new ArrayDeque<>();
        boolean startsEmpty = false;
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Evaluate run && EFFECTS.contains(callee(run.expression()))) {
                pending.add(run.expression());
            } else if (statement instanceof Stmt.Declare declare) {
                for (Expr.Assign binding : declare.bindings()) {
                    startsEmpty |= startsEmpty(binding);
                }
            }
        }
        if (pending.isEmpty() || !startsEmpty) {
            return statements;
        }
        Map<String, Expr> locals = new HashMap<>();
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Declare declare) {
                declare.bindings().forEach(binding -> locals.put(nameOf(binding.target()), binding.value()));
            }
        }
        Set<String> changed = changedBy(pending, locals);
        return statements.stream()
                .map(statement -> statement instanceof Stmt.Declare declare
                        ? new Stmt.Declare(
                                declare.bindings().stream()
                                        .map(binding -> hide(binding, changed))
                                        .toList(),
                                declare.hoisted(),
                                declare.functionWide())
                        : statement)
                .toList();
    }

    private static Expr.Assign hide(Expr.Assign binding, Set<String> changed) {
        return startsEmpty(binding) && !Collections.disjoint(Assignments.names(binding), changed)
                ? new Expr.Assign(
                        binding.target(), "", Expr.unknown("what the browser loads", binding.line()), binding.line())
                : binding;
    }

    private static boolean startsEmpty(Expr.Assign binding) {
        Expr first = binding.value();
        if (first instanceof Expr.Call call && STATES.contains(callee(call))) {
            first = call.arguments().isEmpty()
                    ? Expr.undefined(0)
                    : call.arguments().get(0);
        }
        return first instanceof Expr.ArrayOf array
                ? array.elements().isEmpty()
                : first instanceof Expr.Literal literal
                        && (literal.value() instanceof Value.Bool
                                || !Values.truth(literal.value()).orElse(true));
    }

    /** The variables that the code assigns and the setters that it names, also through the functions beside it. */
    private static Set<String> changedBy(Deque<Object> pending, Map<String, Expr> locals) {
        Set<String> changed = new HashSet<>();
        while (!pending.isEmpty()) {
            Object node = pending.pop();
            if (node instanceof Expr.Assign assign) {
                changed.add(nameOf(assign.target() instanceof Expr.Member ref ? ref.object() : assign.target()));
            } else if (node instanceof Expr.Name name) {
                if (name.name().startsWith("set")) {
                    changed.add(name.name());
                }
                Optional.ofNullable(locals.remove(name.name())).ifPresent(pending::add);
            }
            pending.addAll(node instanceof Expr expression ? parts(expression) : parts((Stmt) node));
        }
        return changed;
    }

    private static List<?> parts(Expr expression) {
        if (expression instanceof Expr.Call call) {
            return Stream.concat(Stream.of(call.callee()), call.arguments().stream())
                    .toList();
        } else if (expression instanceof Expr.Lambda code) {
            return List.of(code.body());
        } else if (expression instanceof Expr.Member member) {
            return List.of(member.object());
        } else if (expression instanceof Expr.Assign assign) {
            return List.of(assign.value());
        } else if (expression instanceof Expr.Unary unary) {
            return List.of(unary.operand());
        } else if (expression instanceof Expr.Chain chain) {
            return chain.rest().stream().map(Expr.Operation::operand).toList();
        } else if (expression instanceof Expr.Conditional choice) {
            return List.of(choice.whenTrue(), choice.whenFalse());
        } else if (expression instanceof Expr.ObjectOf object) {
            return object.members();
        }
        return expression instanceof Expr.Property property ? List.of(property.value()) : List.of();
    }

    private static List<?> parts(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements();
        } else if (statement instanceof Stmt.Evaluate run) {
            return List.of(run.expression());
        } else if (statement instanceof Stmt.Declare declare) {
            return declare.bindings().stream().map(Expr.Assign::value).toList();
        } else if (statement instanceof Stmt.If choice) {
            return List.of(choice.whenTrue(), choice.whenFalse());
        } else if (statement instanceof Stmt.Try attempt) {
            return List.of(attempt.body(), attempt.handler().orElse(Stmt.EMPTY), attempt.cleanup());
        }
        return statement instanceof Stmt.Jump jump ? List.of(jump.value()) : List.of();
    }

    private static String callee(Expr expression) {
        return expression instanceof Expr.Call call ? nameOf(call.callee()) : "";
    }

    /** The name of a variable or of a member; else empty text. */
    static String nameOf(Expr expression) {
        if (expression instanceof Expr.Member member) {
            return TemplateParser.literal(member.key());
        }
        return expression instanceof Expr.Name name ? name.name() : "";
    }
}
