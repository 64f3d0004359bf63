package io.github.llmstxt.script;

import io.github.llmstxt.source.RepoPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses JavaScript, TypeScript and JSX. Each part of the grammar has a class, and they reach each other here. */
final class Parser {
    private static final Set<String> WITHOUT_JSX = Set.of("ts", "mts", "cts");

    final Tokens tokens;
    final TypeSkipper types;
    final ExpressionParser expressions;
    final LiteralParser literals;
    final FunctionParser functions;
    final StatementParser statements;
    final DeclarationParser declarations;
    final boolean allowsJsx;

    private Parser(String source, RepoPath file, int firstLine) {
        tokens = new Tokens(source, file, firstLine);
        types = new TypeSkipper(tokens);
        allowsJsx = !WITHOUT_JSX.contains(file.extension());
        expressions = new ExpressionParser(this, tokens);
        literals = new LiteralParser(this, tokens);
        functions = new FunctionParser(this, tokens);
        statements = new StatementParser(this, tokens);
        declarations = new DeclarationParser(this, tokens);
    }

    static List<Stmt> program(String source, RepoPath file, int firstLine) {
        Parser parser = new Parser(source, file, firstLine);
        List<Stmt> program = new ArrayList<>();
        while (!parser.tokens.current().isEnd()) {
            program.add(parser.statements.statement());
        }
        return program;
    }

    /** Text with nothing but comments is {@code undefined}. */
    static Expr expression(String source, RepoPath file, int firstLine) {
        Parser parser = new Parser(source, file, firstLine);
        Expr expression = parser.tokens.current().isEnd() ? Expr.undefined(firstLine) : parser.expressions.sequence();
        if (!parser.tokens.current().isEnd()) {
            throw parser.tokens.unexpected("the expression's end");
        }
        return expression;
    }
}
