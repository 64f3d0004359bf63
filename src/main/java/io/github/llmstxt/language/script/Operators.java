package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.Budget;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The operators that need only their operands' values. */
final class Operators {
    private Operators() {}

    static Value unary(String operator, Value operand, int line) {
        if (operator.equals("await")) {
            return operand;
        }
        if (operator.equals("void")) {
            return Value.Nothing.UNDEFINED;
        }
        boolean takesAnyValue = operator.equals("!") || operator.equals("typeof");
        if (Values.isOpaque(operand) || (!takesAnyValue && operand instanceof Value.Arr)) {
            return Values.unknown(operand, line);
        }
        double number = Values.number(operand).orElse(Double.NaN);
        return switch (operator) {
            case "!" -> Value.of(!Values.truth(operand).orElseThrow());
            case "typeof" -> Value.of(typeOf(operand.unwrapped()));
            case "-" -> Value.of(-number);
            case "~" -> Value.of(~toInt(number));
            default -> Value.of(number);
        };
    }

    static Value binary(Value left, String operator, Value right, Budget budget, int line) {
        if (Values.isOpaque(left) || Values.isOpaque(right) || operator.equals("instanceof")) {
            return Values.unknown(Values.isOpaque(left) ? left : right, line);
        }
        if (operator.equals("+") && (isText(left) || isText(right))) {
            return ArrayMethods.join(List.of(left, right), "", budget, line);
        }
        budget.spendOnText(length(left) + length(right));
        return switch (operator) {
            case "===", "!==" -> Value.of(same(left, right).orElseThrow() == operator.equals("==="));
            case "==", "!=" ->
                looselySame(left, right)
                        .map(same -> Value.of(same == operator.equals("==")))
                        .orElseGet(() -> Values.unknown(left, line));
            case "in" ->
                has(
                        right,
                        (right instanceof Value.Obj object ? object.nameOf(left) : Values.text(left)).orElse(""),
                        line);
            default -> compute(left, operator, right, line);
        };
    }

    /** Strict equality; empty if either side is unknown. */
    @SuppressWarnings("ReferenceEquality") // Objects are equal only to themselves in JavaScript.
    static Optional<Boolean> same(Value left, Value right) {
        if (Values.isOpaque(left) || Values.isOpaque(right)) {
            return Optional.empty();
        }
        if (left instanceof Value.Str first && right instanceof Value.Str second) {
            return Optional.of(first.value().equals(second.value()));
        }
        if (left instanceof Value.Num first && right instanceof Value.Num second) {
            return Optional.of(first.value() == second.value());
        }
        return Optional.of(left instanceof Value.Bool ? left.equals(right) : left == right);
    }

    static Value has(Value container, String key, int line) {
        if (container instanceof Value.Obj object && (object.others.isEmpty() || object.members.containsKey(key))) {
            return Value.of(object.members.containsKey(key));
        }
        if (container instanceof Value.Arr array) {
            return Value.of(Values.index(key) >= 0 && Values.index(key) < array.items.size());
        }
        return Values.unknown(container, line);
    }

    /** Empty where an object would first be turned into text. */
    private static Optional<Boolean> looselySame(Value left, Value right) {
        if (left instanceof Value.Nothing || right instanceof Value.Nothing) {
            return Optional.of(left instanceof Value.Nothing && right instanceof Value.Nothing);
        }
        if (left.getClass() == right.getClass()) {
            return same(left, right);
        }
        OptionalDouble first = Values.number(left);
        OptionalDouble second = Values.number(right);
        return first.isPresent() && second.isPresent()
                ? Optional.of(first.getAsDouble() == second.getAsDouble())
                : Optional.empty();
    }

    private static Value compute(Value left, String operator, Value right, int line) {
        boolean compares = operator.equals("<") || operator.equals(">") || operator.endsWith("=");
        if (compares && left instanceof Value.Str first && right instanceof Value.Str second) {
            return arithmetic(first.value().compareTo(second.value()), operator, 0);
        }
        OptionalDouble first = Values.number(left);
        OptionalDouble second = Values.number(right);
        return first.isPresent() && second.isPresent()
                ? arithmetic(first.getAsDouble(), operator, second.getAsDouble())
                : Values.unknown(left, line);
    }

    private static Value arithmetic(double left, String operator, double right) {
        return switch (operator) {
            case "<" -> Value.of(left < right);
            case ">" -> Value.of(left > right);
            case "<=" -> Value.of(left <= right);
            case ">=" -> Value.of(left >= right);
            case "+" -> Value.of(left + right);
            case "-" -> Value.of(left - right);
            case "*" -> Value.of(left * right);
            case "/" -> Value.of(left / right);
            case "%" -> Value.of(left % right);
            case "**" -> Value.of(StrictMath.pow(left, right));
            case "&" -> Value.of(toInt(left) & toInt(right));
            case "|" -> Value.of(toInt(left) | toInt(right));
            case "^" -> Value.of(toInt(left) ^ toInt(right));
            case "<<" -> Value.of(toInt(left) << toInt(right));
            case ">>" -> Value.of(toInt(left) >> toInt(right));
            default -> Value.of((double) Integer.toUnsignedLong(toInt(left) >>> toInt(right)));
        };
    }

    private static int toInt(double number) {
        return (int) (long) (number % (1L << Integer.SIZE));
    }

    private static long length(Value value) {
        return value instanceof Value.Str text ? text.value().length() : 0;
    }

    private static boolean isText(Value value) {
        return value instanceof Value.Str || value instanceof Value.Arr || value instanceof Value.Obj;
    }

    private static String typeOf(Value value) {
        if (value instanceof Value.Str) {
            return "string";
        } else if (value instanceof Value.Num) {
            return "number";
        } else if (value instanceof Value.Bool) {
            return "boolean";
        } else if (value instanceof Value.Closure || value instanceof Value.Loader) {
            return "function";
        }
        return value == Value.Nothing.UNDEFINED ? "undefined" : "object";
    }
}
