package io.github.llmstxt.language.script;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Executes statements. A result of null means that control goes on to the next one. */
final class Statements {
    /** Control on its way out of a statement. */
    private record Leaving(Stmt.Exit exit, String label, Value value) {}

    /** No variable can have this name. It holds what a function returns if it may have returned already. */
    private static final String EARLY_RESULT = "return";

    private final Interpreter interpreter;
    private int openHandlers;
    private int openBranches;
    private boolean mayHaveReturned;

    /** Why it is not known whether the innermost {@code try} has thrown, if it may have. */
    private @Nullable Value possibleThrow;

    Statements(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    Value runFunction(Stmt body, Scope scope) {
        scope.declare(EARLY_RESULT, Value.Nothing.UNDEFINED);
        Leaving leaving = execute(body, scope, "");
        // A component returns early for a spinner or an error. Its content comes last.
        boolean isContent = leaving != null && leaving.value() instanceof Value.Element;
        if (!isContent && scope.find(EARLY_RESULT).orElseThrow() instanceof Value.Unknown early) {
            return early;
        }
        return leaving == null ? Value.Nothing.UNDEFINED : leaving.value();
    }

    /** Runs a function's statements in its own scope, so that what they declare can be read afterwards. */
    void runInline(List<Stmt> statements, Scope scope) {
        scope.declare(EARLY_RESULT, Value.Nothing.UNDEFINED);
        executeAll(statements, scope);
    }

    void startComponent() {
        mayHaveReturned = false;
    }

    /** Whether the component has come this far without an {@code if} that could have led elsewhere. */
    boolean isUnconditional() {
        return openBranches == 0 && !mayHaveReturned;
    }

    void runProgram(List<Stmt> program, Scope scope) {
        executeAll(program, scope);
    }

    private @Nullable Leaving executeAll(List<Stmt> statements, Scope scope) {
        interpreter.budget.spend(statements.size());
        for (Stmt statement : statements) {
            if (isHoisted(statement)) {
                execute(statement, scope, "");
            }
        }
        for (Stmt statement : statements) {
            Leaving leaving = isHoisted(statement) ? null : execute(statement, scope, "");
            if (leaving != null) {
                return leaving;
            }
        }
        return null;
    }

    private static boolean isHoisted(Stmt statement) {
        Stmt declaration = statement instanceof Stmt.ExportDeclared export ? export.declaration() : statement;
        return declaration instanceof Stmt.Declare declare && declare.hoisted();
    }

    private @Nullable Leaving execute(Stmt statement, Scope scope, String label) {
        interpreter.budget.enter();
        try {
            return dispatch(statement, scope, label);
        } finally {
            interpreter.budget.leave();
        }
    }

    private @Nullable Leaving dispatch(Stmt statement, Scope scope, String label) {
        if (statement instanceof Stmt.Declare declare) {
            Scope home = declare.functionWide() ? scope.enclosingFunction() : scope;
            for (Expr.Assign binding : declare.bindings()) {
                Value value = evaluate(binding.value(), scope);
                interpreter.assignments.bind(
                        binding.target(),
                        declare.functionWide() ? interpreter.unlessInDoubt(value) : value,
                        scope,
                        home);
            }
        } else if (statement instanceof Stmt.ExportDeclared export) {
            return dispatch(export.declaration(), scope, label);
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            evaluate(evaluate.expression(), scope);
        } else if (statement instanceof Stmt.Block block) {
            return executeAll(block.statements(), scope.block());
        } else if (statement instanceof Stmt.Jump jump) {
            return jump(jump, scope);
        } else if (statement instanceof Stmt.If choice) {
            return choose(choice, scope);
        } else if (statement instanceof Stmt.Loop loop) {
            return loop(loop, scope.block(), label);
        } else if (statement instanceof Stmt.ForEach loop) {
            return forEach(loop, scope, label);
        } else if (statement instanceof Stmt.Switch choice) {
            return afterBreak(select(choice, scope.block()), "");
        } else if (statement instanceof Stmt.Try attempt) {
            return attempt(attempt, scope);
        } else if (statement instanceof Stmt.Labelled labelled) {
            return afterBreak(execute(labelled.body(), scope, labelled.label()), labelled.label());
        }
        return null;
    }

    /** A {@code throw} that nothing catches is passed over: it guards against a setting that the real build has. */
    private @Nullable Leaving jump(Stmt.Jump jump, Scope scope) {
        Value value = evaluate(jump.value(), scope);
        if (jump.exit() != Stmt.Exit.THROW) {
            if (interpreter.isInDoubt() && jump.exit() == Stmt.Exit.RETURN) {
                mayHaveReturned = true;
                scope.assign(EARLY_RESULT, interpreter.unlessInDoubt(value));
            }
            return new Leaving(jump.exit(), jump.label(), value);
        }
        throwIfCaught();
        possibleThrow = openHandlers > 0 ? interpreter.unlessInDoubt(value) : null;
        return null;
    }

    void throwIfCaught() {
        if (openHandlers > 0 && !interpreter.isInDoubt()) {
            throw new Interpreter.Thrown();
        }
    }

    private @Nullable Leaving choose(Stmt.If choice, Scope scope) {
        Value test = evaluate(choice.test(), scope);
        Optional<Boolean> truth = Values.truth(test);
        if (truth.isPresent()) {
            openBranches++;
            try {
                return execute(truth.get() ? choice.whenTrue() : choice.whenFalse(), scope, "");
            } finally {
                openBranches--;
            }
        }
        return maybe(test, choice.test().line(), List.of(choice.whenTrue(), choice.whenFalse()), scope);
    }

    /** Runs each of the branches in doubt, and then goes on whatever they did. */
    private @Nullable Leaving maybe(Value condition, int line, List<Stmt> branches, Scope scope) {
        for (Stmt branch : branches) {
            interpreter.inDoubt(condition, line, () -> Optional.ofNullable(execute(branch, scope, "")));
        }
        return null;
    }

    private @Nullable Leaving loop(Stmt.Loop loop, Scope outer, String label) {
        execute(loop.start(), outer, "");
        Scope scope = outer;
        for (boolean tests = loop.testsFirst(); ; tests = true) {
            Value test = tests ? evaluate(loop.test(), scope) : Value.of(true);
            Optional<Boolean> truth = Values.truth(test);
            if (truth.isEmpty()) {
                return maybe(test, loop.test().line(), List.of(loop.body()), scope);
            }
            if (!truth.get()) {
                return null;
            }
            int doubts = interpreter.doubtsRaised();
            Leaving leaving = execute(loop.body(), scope, "");
            if (endsLoop(leaving, label)) {
                return afterBreak(leaving, "");
            }
            if (loop.test() instanceof Expr.Literal
                    && (interpreter.isInDoubt() || interpreter.doubtsRaised() > doubts)) {
                // Only a break ends this loop, and whether one was reached is not known.
                return maybe(new Value.Unknown("a loop", loop.test().line()), 0, List.of(loop.body()), scope);
            }
            scope = scope.copy();
            evaluate(loop.update(), scope);
        }
    }

    private @Nullable Leaving forEach(Stmt.ForEach loop, Scope outer, String label) {
        int line = loop.source().line();
        Value source = evaluate(loop.source(), outer);
        if (loop.overKeys()) {
            source = new Globals(interpreter, new Arguments(List.of(source), line)).call("Object.keys");
        }
        for (Value item : List.copyOf(Values.items(source, interpreter.budget, line))) {
            Scope scope = outer.block();
            interpreter.assignments.bind(loop.target(), item, scope, scope);
            Leaving leaving = item instanceof Value.Unknown
                    ? maybe(item, line, List.of(loop.body()), scope)
                    : execute(loop.body(), scope, "");
            if (endsLoop(leaving, label)) {
                return afterBreak(leaving, "");
            }
        }
        return null;
    }

    private static boolean endsLoop(@Nullable Leaving leaving, String label) {
        return leaving != null
                && !(leaving.exit() == Stmt.Exit.CONTINUE
                        && (leaving.label().isEmpty() || leaving.label().equals(label)));
    }

    private static @Nullable Leaving afterBreak(@Nullable Leaving leaving, String label) {
        return leaving != null
                        && leaving.exit() == Stmt.Exit.BREAK
                        && leaving.label().equals(label)
                ? null
                : leaving;
    }

    private @Nullable Leaving select(Stmt.Switch choice, Scope scope) {
        Value subject = evaluate(choice.subject(), scope);
        List<Stmt.Case> cases = choice.cases();
        int start = cases.size();
        for (int i = 0; i < cases.size(); i++) {
            Optional<Expr> match = cases.get(i).match();
            Optional<Boolean> hit =
                    match.isEmpty() ? Optional.of(true) : Operators.same(subject, evaluate(match.get(), scope));
            if (hit.isEmpty()) {
                List<Stmt> branches = cases.stream()
                        .<Stmt>map(each -> new Stmt.Block(each.statements()))
                        .toList();
                return maybe(subject, choice.subject().line(), branches, scope);
            }
            start = hit.get() ? i : start;
            if (hit.get() && match.isPresent()) {
                break;
            }
        }
        return executeAll(
                cases.stream()
                        .skip(start)
                        .flatMap(each -> each.statements().stream())
                        .toList(),
                scope);
    }

    private @Nullable Leaving attempt(Stmt.Try attempt, Scope outer) {
        Leaving leaving;
        if (attempt.handler().isEmpty()) {
            leaving = execute(attempt.body(), outer, "");
        } else {
            Value outerThrow = possibleThrow;
            possibleThrow = null;
            try {
                leaving = guarded(attempt.body(), outer);
                if (possibleThrow != null) {
                    maybe(possibleThrow, 0, List.of(attempt.handler().get()), outer.block());
                }
            } catch (Interpreter.Thrown e) {
                Scope scope = outer.block();
                Value error = new Value.Unknown("an error", 0);
                attempt.caught().ifPresent(pattern -> interpreter.assignments.bind(pattern, error, scope, scope));
                leaving = execute(attempt.handler().get(), scope, "");
            }
            possibleThrow = outerThrow;
        }
        Leaving cleanup = execute(attempt.cleanup(), outer, "");
        return cleanup == null ? leaving : cleanup;
    }

    private @Nullable Leaving guarded(Stmt body, Scope scope) {
        openHandlers++;
        try {
            return execute(body, scope, "");
        } finally {
            openHandlers--;
        }
    }

    private Value evaluate(Expr expression, Scope scope) {
        return interpreter.expressions.evaluate(expression, scope);
    }
}
