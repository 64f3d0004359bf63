package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** JSX elements, read by character because their text is not made of tokens. */
final class JsxParser {
    private static final String NAME_PUNCTUATION = "-.:";

    private final Parser parser;
    private final Lexer lexer;

    JsxParser(Parser parser, Lexer lexer) {
        this.parser = parser;
        this.lexer = lexer;
    }

    /** From after the opening {@code <} to after the element's end. */
    Expr element() {
        parser.tokens.enter();
        int line = lexer.line();
        String tag = name();
        List<Expr> attributes = new ArrayList<>();
        while (lexer.peek() != '>' && lexer.peek() != '/') {
            attributes.add(attribute());
            lexer.skipSpace();
        }
        boolean isEmpty = lexer.take("/");
        expect(">");
        List<Expr> children = isEmpty ? List.of() : children(tag, line);
        parser.tokens.leave();
        return new Expr.Element(tag, new Expr.ObjectOf(attributes, line), children, line);
    }

    private Expr attribute() {
        int line = lexer.line();
        if (lexer.take("{")) {
            return new Expr.Spread(embedded(), line);
        }
        String name = name();
        if (name.isEmpty()) {
            throw new SyntaxError(line, "expected an attribute or `>` in this tag");
        }
        Expr value = lexer.take("=") ? attributeValue(line) : new Expr.Literal(new Value.Bool(true), line);
        return new Expr.Property(Expr.text(name, line), value, line);
    }

    private Expr attributeValue(int line) {
        lexer.skipSpace();
        if (lexer.take("{")) {
            return embedded();
        }
        String quote = lexer.peek() == '\'' ? "'" : "\"";
        expect(quote);
        String text = lexer.rawUntil(quote, "this string");
        expect(quote);
        return Expr.text(text, line);
    }

    private List<Expr> children(String tag, int line) {
        List<Expr> children = new ArrayList<>();
        while (true) {
            String text = joinLines(lexer.rawUntil("<{", "<" + tag + ">"));
            if (!text.isEmpty()) {
                children.add(new Expr.Literal(new Value.Markup(text), line));
            }
            if (lexer.take("</")) {
                if (!name().equals(tag)) {
                    throw new SyntaxError(lexer.line(), "expected </" + tag + ">");
                }
                expect(">");
                return children;
            }
            if (lexer.take("{")) {
                children.add(embedded());
            } else {
                expect("<");
                children.add(element());
            }
        }
    }

    /** From after an opening brace to after its partner. */
    Expr embedded() {
        Tokens tokens = parser.tokens;
        tokens.next();
        tokens.take("...");
        Expr value = tokens.at("}") ? Expr.undefined(tokens.line()) : parser.expressions.sequence();
        tokens.require("}");
        return value;
    }

    /** JSX drops the white space around line breaks, and joins the lines that remain with a space. */
    private static String joinLines(String text) {
        String[] lines = text.split("\n", -1);
        StringJoiner joined = new StringJoiner(" ");
        for (int i = 0; i < lines.length; i++) {
            String line = i > 0 ? lines[i].stripLeading() : lines[i];
            line = i < lines.length - 1 ? line.stripTrailing() : line;
            if (!line.isEmpty()) {
                joined.add(line);
            }
        }
        return joined.toString();
    }

    private String name() {
        lexer.skipSpace();
        String name = lexer.name(NAME_PUNCTUATION);
        lexer.skipSpace();
        return name;
    }

    private void expect(String text) {
        if (!lexer.take(text)) {
            throw new SyntaxError(lexer.line(), "expected `" + text + "` in this tag");
        }
    }
}
