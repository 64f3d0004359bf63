package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Names, and values that are written out: strings, numbers, templates, arrays and objects. */
final class LiteralParser {
    private static final Set<String> RESERVED = Set.of(
            "break",
            "case",
            "catch",
            "const",
            "continue",
            "default",
            "do",
            "else",
            "export",
            "finally",
            "for",
            "if",
            "in",
            "return",
            "switch",
            "throw",
            "try",
            "var",
            "while");

    private final Parser parser;
    private final Tokens tokens;

    LiteralParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr literal() {
        int line = tokens.line();
        return switch (tokens.current().kind()) {
            case STRING -> Expr.text(tokens.next().text(), line);
            case NUMBER -> new Expr.Literal(new Value.Num(number(tokens.next())), line);
            case NAME -> word(line);
            case PUNCTUATION, END -> bracketed(line);
        };
    }

    /** The key of an object's or a class's member. */
    Expr key() {
        if (tokens.take("[")) {
            Expr computed = parser.expressions.single();
            // An index signature.
            parser.types.annotation();
            tokens.expect("]");
            return computed;
        }
        Token.Kind kind = tokens.current().kind();
        if (kind == Token.Kind.STRING || kind == Token.Kind.NUMBER) {
            return literal();
        }
        int line = tokens.line();
        return Expr.text(tokens.name(), line);
    }

    /** Takes a word such as {@code async} or {@code get} if a key follows it, so that it is not the key itself. */
    boolean takeModifier(String word) {
        if (!tokens.at(word)) {
            return false;
        }
        Token next = tokens.peek();
        return (next.kind() != Token.Kind.PUNCTUATION || next.is("[") || next.is("*")) && tokens.take(word);
    }

    private Expr word(int line) {
        if (parser.functions.atFunction()) {
            return parser.functions.function().value();
        }
        if (tokens.at("class")) {
            return parser.functions.classDefinition().value();
        }
        if (RESERVED.contains(tokens.current().text())) {
            throw tokens.unexpected("a value");
        }
        String name = tokens.name();
        return switch (name) {
            case "true", "false" -> new Expr.Literal(new Value.Bool(name.equals("true")), line);
            case "null" -> new Expr.Literal(Value.Nothing.NULL, line);
            case "undefined" -> Expr.undefined(line);
            default -> new Expr.Name(name, line);
        };
    }

    private Expr bracketed(int line) {
        if (tokens.take("(")) {
            Expr inner = parser.expressions.sequence();
            tokens.expect(")");
            return inner;
        }
        if (tokens.take("[")) {
            return new Expr.ArrayOf(parser.expressions.list("]"), line);
        }
        if (tokens.take("{")) {
            return object(line);
        }
        Expr unlexed;
        if (tokens.at("`")) {
            unlexed = template(line);
        } else if (tokens.at("/") || tokens.at("/=")) {
            unlexed = new Expr.Literal(tokens.raw().regex(), line);
        } else if (tokens.at("<") && parser.allowsJsx) {
            unlexed = parser.element();
        } else {
            throw tokens.unexpected("a value");
        }
        tokens.next();
        return unlexed;
    }

    private Expr template(int line) {
        Lexer lexer = tokens.raw();
        List<Expr> parts = new ArrayList<>();
        parts.add(Expr.text(lexer.templateText(), line));
        while (lexer.take("${")) {
            tokens.next();
            parts.add(parser.expressions.sequence());
            tokens.require("}");
            parts.add(Expr.text(lexer.templateText(), line));
        }
        lexer.take("`");
        return new Expr.Template(parts, line);
    }

    private Expr object(int line) {
        List<Expr> members = new ArrayList<>();
        while (!tokens.take("}")) {
            int memberLine = tokens.line();
            members.add(
                    tokens.take("...")
                            ? new Expr.Spread(parser.expressions.single(), memberLine)
                            : property(memberLine));
            tokens.separator("}");
        }
        return new Expr.ObjectOf(members, line);
    }

    private Expr property(int line) {
        boolean isGetter = takeModifier("get");
        if (!takeModifier("set")) {
            takeModifier("async");
        }
        tokens.take("*");
        Token first = tokens.current();
        Expr key = key();
        Expr value;
        if (tokens.at("(") || tokens.at("<")) {
            Expr method = parser.functions.signatureAndBody();
            value = isGetter ? new Expr.Call(method, List.of(), false, line) : method;
        } else if (!first.isName() || tokens.at(":")) {
            tokens.expect(":");
            value = parser.expressions.single();
        } else {
            value = parser.functions.withDefault(new Expr.Name(first.text(), line));
        }
        return new Expr.Property(key, value, line);
    }

    private static double number(Token token) {
        String digits = token.text().replace("_", "");
        double value = Values.parseNumber(digits.endsWith("n") ? digits.substring(0, digits.length() - 1) : digits);
        if (Double.isNaN(value)) {
            throw new SyntaxError(token.line(), "`" + token.text() + "` is no number");
        }
        return value;
    }
}
