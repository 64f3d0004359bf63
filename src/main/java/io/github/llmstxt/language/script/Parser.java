package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses JavaScript, TypeScript and JSX. Each part of the grammar has a class, and they reach each other here. */
final class Parser {
    private static final Set<String> WITHOUT_JSX = Set.of("ts", "mts", "cts", "svelte", "vue");

    final Tokens tokens;
    final TypeSkipper types;
    final ExpressionParser expressions;
    final LiteralParser literals;
    final FunctionParser functions;
    final StatementParser statements;
    final DeclarationParser declarations;
    final boolean allowsJsx;
    private final String source;
    private final RepoPath file;

    private Parser(String source, RepoPath file, int firstLine) {
        this.source = source;
        this.file = file;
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

    /** The markup of an Astro file, which starts at that offset. */
    static Expr astroTemplate(String source, int start, RepoPath file) {
        // A parser reads its first token at once, and markup need not start with one.
        String text = ";" + source.substring(start);
        int line = SourceFile.lineAt(source, start);
        return TemplateParser.fragment(new AstroTemplate(new Parser(text, file, line), text, file).nodes(), line);
    }

    /** Markup in an expression, from after its {@code <}. */
    Expr element() {
        return file.extension().equals("astro")
                ? new AstroTemplate(this, source, file).siblings()
                : new JsxParser(this, tokens.raw()).element();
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
