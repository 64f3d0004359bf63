package io.github.llmstxt.language.script;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A statement. Declarations of types leave none. */
sealed interface Stmt {
    Stmt EMPTY = new Block(List.of());

    record Block(List<Stmt> statements) implements Stmt {}

    record Evaluate(Expr expression) implements Stmt {}

    /** {@code hoisted} marks a function declaration, and {@code functionWide} a {@code var}. */
    record Declare(List<Expr.Assign> bindings, boolean hoisted, boolean functionWide) implements Stmt {}

    record If(Expr test, Stmt whenTrue, Stmt whenFalse) implements Stmt {}

    record Loop(Stmt start, Expr test, Expr update, Stmt body, boolean testsFirst) implements Stmt {}

    record ForEach(Expr target, Expr source, boolean overKeys, Stmt body) implements Stmt {}

    record Switch(Expr subject, List<Case> cases) implements Stmt {}

    record Case(Optional<Expr> match, List<Stmt> statements) {}

    record Try(Stmt body, Optional<Stmt> handler, Optional<Expr> caught, Stmt cleanup) implements Stmt {}

    record Labelled(String label, Stmt body) implements Stmt {}

    record Jump(Exit exit, String label, Expr value) implements Stmt {}

    enum Exit {
        BREAK,
        CONTINUE,
        RETURN,
        THROW
    }

    /** Local names, each with the export that it stands for; {@code *} is the whole module. */
    record Import(String source, Map<String, String> names, int line) implements Stmt {}

    /** Exported names, each with the name that it has here or in {@code source}. */
    record Export(Map<String, String> names, Optional<String> source, int line) implements Stmt {}

    record ExportAll(String source, int line) implements Stmt {}

    record ExportDeclared(Declare declaration) implements Stmt {}
}
