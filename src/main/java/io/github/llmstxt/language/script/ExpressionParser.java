package io.github.llmstxt.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Operators, calls and member access. */
final class ExpressionParser {
    private static final Set<String> ASSIGNMENTS = Set.of(
            "=", "+=", "-=", "*=", "/=", "%=", "**=", "<<=", ">>=", ">>>=", "&=", "|=", "^=", "&&=", "||=", "??=");
    private static final Set<String> PREFIXES = Set.of("!", "-", "+", "~", "typeof", "void", "delete", "await");
    private static final Set<String> AFTER_TYPE_ARGUMENTS = Set.of("(", "`", ")", "]", ",");

    private final Parser parser;
    private final Tokens tokens;

    ExpressionParser(Parser parser, Tokens tokens) {
        this.parser = parser;
        this.tokens = tokens;
    }

    Expr sequence() {
        Expr first = single();
        List<Expr.Operation> rest = new ArrayList<>();
        while (tokens.take(",")) {
            rest.add(new Expr.Operation(",", single()));
        }
        return rest.isEmpty() ? first : new Expr.Chain(first, rest, first.line());
    }

    /** An expression with no comma at its top. */
    Expr single() {
        tokens.enter();
        Optional<Expr> arrow = parser.functions.arrow();
        Expr expression = arrow.isPresent() ? arrow.get() : assignment();
        tokens.leave();
        return expression;
    }

    /** The items up to and with the closing bracket, where a hole is {@code undefined}. */
    List<Expr> list(String closer) {
        List<Expr> items = new ArrayList<>();
        while (!tokens.take(closer)) {
            int line = tokens.line();
            if (tokens.at(",") && closer.equals("]")) {
                items.add(Expr.undefined(line));
            } else {
                items.add(tokens.take("...") ? new Expr.Spread(single(), line) : single());
            }
            tokens.separator(closer);
        }
        return items;
    }

    private Expr assignment() {
        int line = tokens.line();
        if (tokens.take("yield")) {
            tokens.take("*");
            return tokens.atStatementEnd() || tokens.at(")") ? Expr.undefined(line) : single();
        }
        Expr left = binary(1);
        if (tokens.take("?")) {
            Expr whenTrue = single();
            tokens.expect(":");
            return new Expr.Conditional(left, whenTrue, single(), line);
        }
        if (atOneOf(ASSIGNMENTS)) {
            String operator = tokens.next().text();
            return new Expr.Assign(left, operator.substring(0, operator.length() - 1), single(), line);
        }
        return left;
    }

    private Expr binary(int weakest) {
        Expr first = unary();
        List<Expr.Operation> rest = new ArrayList<>();
        for (int strength = strength(); strength >= weakest; strength = strength()) {
            String operator = tokens.next().text();
            if (operator.equals("as") || operator.equals("satisfies")) {
                parser.types.type();
            } else {
                tokens.enter();
                rest.add(new Expr.Operation(operator, binary(operator.equals("**") ? strength : strength + 1)));
                tokens.leave();
            }
        }
        return rest.isEmpty() ? first : new Expr.Chain(first, rest, first.line());
    }

    /** How tightly the current token binds as a binary operator; 0 if it is none. */
    private int strength() {
        tokens.joinGreaterThan();
        Token token = tokens.current();
        return switch (token.isString() ? "" : token.text()) {
            case "??", "||" -> 1;
            case "&&" -> 2;
            case "|" -> 3;
            case "^" -> 4;
            case "&" -> 5;
            case "==", "!=", "===", "!==" -> 6;
            case "<", ">", "<=", ">=", "in", "instanceof" -> 7;
            case "as", "satisfies" -> token.startsLine() ? 0 : 7;
            case "<<", ">>", ">>>" -> 8;
            case "+", "-" -> 9;
            case "*", "/", "%" -> 10;
            case "**" -> 11;
            default -> 0;
        };
    }

    private Expr unary() {
        int line = tokens.line();
        if (atOneOf(PREFIXES)) {
            return new Expr.Unary(tokens.next().text(), nestedUnary(), line);
        }
        if (tokens.at("++") || tokens.at("--")) {
            String operator = tokens.next().text();
            return step(nestedUnary(), operator);
        }
        if (tokens.at("<") && !parser.allowsJsx) {
            parser.types.generics();
            return nestedUnary();
        }
        Expr operand = suffixes(primary(), true);
        if ((tokens.at("++") || tokens.at("--")) && !tokens.current().startsLine()) {
            String operator = tokens.next().text();
            Expr.Operation undo = new Expr.Operation(operator.equals("++") ? "-" : "+", one(line));
            return new Expr.Chain(step(operand, operator), List.of(undo), line);
        }
        return operand;
    }

    private Expr nestedUnary() {
        tokens.enter();
        Expr operand = unary();
        tokens.leave();
        return operand;
    }

    private static Expr step(Expr target, String operator) {
        return new Expr.Assign(target, operator.substring(1), one(target.line()), target.line());
    }

    private static Expr one(int line) {
        return new Expr.Literal(new Value.Num(1), line);
    }

    private Expr primary() {
        int line = tokens.line();
        if (!tokens.at("new") || tokens.peek().is(".")) {
            return parser.literals.literal();
        }
        tokens.next();
        tokens.enter();
        Expr callee = suffixes(primary(), false);
        tokens.leave();
        return new Expr.Call(callee, tokens.take("(") ? list(")") : List.of(), false, line);
    }

    private Expr suffixes(Expr start, boolean allowsCalls) {
        Expr result = start;
        boolean optional = false;
        while (true) {
            int line = tokens.line();
            boolean dotted = tokens.take("?.");
            optional |= dotted;
            if (tokens.at("<")) {
                tokens.attempt(this::typeArguments);
            }
            if (tokens.take("[")) {
                result = new Expr.Member(result, sequence(), optional, line);
                tokens.expect("]");
            } else if (allowsCalls && tokens.take("(")) {
                result = new Expr.Call(result, list(")"), optional, line);
            } else if (dotted || tokens.take(".")) {
                result = new Expr.Member(result, Expr.text(tokens.name(), line), optional, line);
            } else if (tokens.at("`")) {
                parser.literals.literal();
                result = Expr.unknown("a tagged template", line);
            } else if (tokens.current().startsLine() || !tokens.take("!")) {
                return result;
            }
        }
    }

    private Token typeArguments() {
        parser.types.generics();
        if (!atOneOf(AFTER_TYPE_ARGUMENTS) && !tokens.atStatementEnd()) {
            throw tokens.unexpected("`(`");
        }
        return tokens.current();
    }

    private boolean atOneOf(Set<String> spellings) {
        return !tokens.current().isString()
                && spellings.contains(tokens.current().text());
    }
}
