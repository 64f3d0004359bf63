package io.github.llmstxt.language.script;

import java.util.List;

/** An expression. Patterns are expressions too: a default is an {@link Assign} and a rest is a {@link Spread}. */
sealed interface Expr {
    int line();

    record Literal(Value value, int line) implements Expr {}

    record Name(String name, int line) implements Expr {}

    /** Text and substitutions, to be joined. */
    record Template(List<Expr> parts, int line) implements Expr {}

    record ArrayOf(List<Expr> elements, int line) implements Expr {}

    /** The members are {@link Property} and {@link Spread}. */
    record ObjectOf(List<Expr> members, int line) implements Expr {}

    record Property(Expr key, Expr value, int line) implements Expr {}

    record Spread(Expr operand, int line) implements Expr {}

    record Lambda(List<Expr> parameters, Stmt body, boolean isArrow, int line) implements Expr {}

    /** {@code optional} holds from a {@code ?.} to the end of its chain. */
    record Member(Expr object, Expr key, boolean optional, int line) implements Expr {}

    /** A call, with or without {@code new}. */
    record Call(Expr callee, List<Expr> arguments, boolean optional, int line) implements Expr {}

    record Unary(String operator, Expr operand, int line) implements Expr {}

    /** Operators applied from left to right. A flat list, so that a long sum needs no deep recursion. */
    record Chain(Expr first, List<Operation> rest, int line) implements Expr {}

    record Operation(String operator, Expr operand) {}

    record Conditional(Expr test, Expr whenTrue, Expr whenFalse, int line) implements Expr {}

    /** The operator is empty for a plain {@code =}, and {@code +} for {@code +=}. */
    record Assign(Expr target, String operator, Expr value, int line) implements Expr {}

    /** JSX. A fragment has an empty tag. */
    record Element(String tag, ObjectOf attributes, List<Expr> children, int line) implements Expr {}

    static Expr text(String text, int line) {
        return new Literal(new Value.Str(text, line), line);
    }

    static Expr undefined(int line) {
        return new Literal(Value.Nothing.UNDEFINED, line);
    }

    static Expr unknown(String reason, int line) {
        return new Literal(new Value.Unknown(reason, line), line);
    }
}
