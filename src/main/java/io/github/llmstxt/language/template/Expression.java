package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Evaluates Liquid's or Nunjucks' expressions while it reads them. What it cannot read is unknown. Follows Liquid's
 * {@code condition.rb} and Nunjucks' {@code parser.js}.
 */
final class Expression {
    private static final List<String> COMPARISONS =
            List.of("===", "!==", "==", "!=", "<>", "<=", ">=", "<", ">", "contains", "in");

    private final Cursor cursor;
    private final Renderer renderer;
    private final Syntax syntax;
    private final Operators operators;

    Expression(Cursor cursor, Renderer renderer) {
        this.cursor = cursor;
        this.renderer = renderer;
        this.syntax = renderer.syntax();
        this.operators = new Operators(syntax, renderer);
    }

    /** A whole expression, with its filters. */
    Data value() {
        Data value = disjunction();
        if (syntax.isLiquid()) {
            return filtered(value);
        }
        if (!cursor.take("if")) {
            return value;
        }
        Data condition = disjunction();
        Data otherwise = cursor.take("else")
                ? renderer.nested(this::value)
                : syntax == Syntax.NUNJUCKS ? Data.of("") : Data.ABSENT;
        return condition.isUnknown() ? condition : syntax.isTrue(condition) ? value : otherwise;
    }

    /** Values and {@code name=value} or {@code name: value} pairs, with or without commas, up to a bracket or a pipe. */
    Arguments arguments() {
        List<Data> positional = new ArrayList<>();
        Map<String, Data> named = new LinkedHashMap<>();
        while (!cursor.atEnd() && ")]}|".indexOf(cursor.peek()) < 0) {
            int start = cursor.position();
            String name = isQuote(cursor.peek()) ? cursor.quoted("") : cursor.word("-");
            boolean isNamed = !name.isEmpty() && !cursor.take("==") && (cursor.take("=") || cursor.take(":"));
            cursor.moveTo(isNamed ? cursor.position() : start);
            Data value = renderer.nested(syntax.isLiquid() ? this::postfix : this::value);
            if (isNamed) {
                named.put(name, value);
            } else {
                positional.add(value);
            }
            if (!cursor.take(",")) {
                cursor.take("or");
            }
        }
        return new Arguments(positional, named);
    }

    private Data disjunction() {
        Data left = conjunction();
        while (cursor.take("or")) {
            Data right = conjunction();
            left = syntax.isTrue(left) ? left : right;
        }
        return left;
    }

    private Data conjunction() {
        Data left = negation();
        while (cursor.take("and")) {
            // Liquid has no precedence, and groups from the right.
            Data right = syntax.isLiquid() ? renderer.nested(this::disjunction) : negation();
            boolean leftDecides = left.isUnknown() ? syntax.isTrue(right) : !syntax.isTrue(left);
            left = leftDecides ? left : right;
        }
        return left;
    }

    private Data negation() {
        if (cursor.take("not")) {
            return not(renderer.nested(this::negation));
        }
        Data left = sum();
        if (!syntax.isLiquid() && cursor.take("is")) {
            boolean negated = cursor.take("not");
            Data holds = cursor.word("").equals("defined") ? isDefined(left) : new Data.Unknown("a test", 0);
            return negated ? not(holds) : holds;
        }
        if (cursor.take("not")) {
            return cursor.take("in") ? not(operators.compare("in", left, sum())) : new Data.Unknown("not", 0);
        }
        for (String operator : COMPARISONS) {
            if (cursor.take(operator)) {
                return operators.compare(operator, left, sum());
            }
        }
        return left;
    }

    private static Data isDefined(Data value) {
        return value.isUnknown() ? value : Data.of(!value.isAbsent());
    }

    private Data not(Data value) {
        return value.isUnknown() ? value : Data.of(!syntax.isTrue(value));
    }

    private Data sum() {
        return syntax.isLiquid() ? postfix() : operations("+-~", () -> operations("*/%", () -> filtered(postfix())));
    }

    private Data operations(String symbols, Supplier<Data> operand) {
        Data left = operand.get();
        for (char operator = cursor.peek(); symbols.indexOf(operator) >= 0; operator = cursor.peek()) {
            cursor.take(String.valueOf(operator));
            left = operators.compute(operator, left, operand.get());
        }
        return left;
    }

    private Data filtered(Data input) {
        Data value = input;
        while (cursor.take("|")) {
            String name = cursor.word("-");
            boolean bracketed = cursor.take("(");
            Arguments arguments = bracketed || (syntax.isLiquid() && cursor.take(":")) ? arguments() : Arguments.NONE;
            cursor.take(bracketed ? ")" : ",");
            value = renderer.filter(name, value, arguments);
        }
        return value;
    }

    private Data postfix() {
        Data value = primary();
        while (!cursor.touches("..")) {
            if (cursor.touches(".") && cursor.take(".")) {
                value = member(value, Data.of(name()));
            } else if (cursor.touches("[") && cursor.take("[")) {
                value = member(value, renderer.nested(this::value));
                cursor.take("]");
            } else if ((cursor.touches("(") || renderer.macros().isMacro(value)) && cursor.take("(")) {
                value = renderer.macros().call(value, arguments());
                cursor.take(")");
            } else {
                break;
            }
        }
        return value;
    }

    private Data member(Data owner, Data key) {
        if (key.isUnknown()) {
            return key;
        }
        if (!owner.isMapping() && !owner.isUnknown() && key.number().isPresent()) {
            int index = Values.asInt(key, 0);
            return ListFilters.item(
                    owner, index < 0 && syntax != Syntax.NUNJUCKS ? Values.size(owner) + index : index, syntax);
        }
        String name = Values.text(key);
        return owner.get(name)
                .or(
                        switch (owner.isAbsent() ? "" : name) {
                            case "size", "length" -> Values.number(Values.size(owner));
                            case "first" -> owner.get(0);
                            case "last" -> owner.get(owner.items().size() - 1);
                            default -> Data.ABSENT;
                        });
    }

    private Data primary() {
        renderer.budget().spend(1);
        char next = cursor.peek();
        if (isQuote(next)) {
            return Data.of(cursor.quoted(syntax.isLiquid() ? "\"" : "\"'\\nt"));
        }
        if (Character.isDigit(next)) {
            return cursor.number();
        }
        if (cursor.take("-")) {
            return operators.compute('*', renderer.nested(this::postfix), Values.number(-1));
        }
        if (cursor.take("(")) {
            Data first = renderer.nested(this::value);
            Data value = cursor.take("..") ? range(first, renderer.nested(this::value)) : first;
            cursor.take(")");
            return value;
        }
        if (cursor.take("[") || cursor.take("{")) {
            Arguments members = arguments();
            cursor.take(next == '[' ? "]" : "}");
            return next == '[' ? Data.of(members.positional()) : Data.of(members.named());
        }
        return variable(name());
    }

    private Data variable(String name) {
        return switch (name) {
            case "" -> new Data.Unknown(cursor.bare(), 0);
            case "true", "True", "false", "False" -> Data.of(name.equalsIgnoreCase("true"));
            case "nil", "null", "none", "None" -> Data.ABSENT;
            case "empty" -> Operators.EMPTY;
            case "blank" -> Operators.BLANK;
            default -> renderer.variable(name);
        };
    }

    private Data range(Data first, Data last) {
        if (first.isUnknown() || last.isUnknown()) {
            return first.isUnknown() ? first : last;
        }
        int from = Values.asInt(first, 0);
        int to = Values.asInt(last, 0);
        renderer.budget().spend(Math.max(0, (long) to - from));
        return Data.of(IntStream.rangeClosed(from, to).mapToObj(Values::number).toList());
    }

    private String name() {
        return cursor.word(syntax.isLiquid() ? "-?" : "$");
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }
}
