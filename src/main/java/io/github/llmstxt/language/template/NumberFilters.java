package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.Optional;

/** The filters on numbers of Liquid and Nunjucks. Follows {@code standardfilters.rb} and {@code filters.js}. */
final class NumberFilters {
    private NumberFilters() {}

    /** Empty for a filter that is not one of them. */
    static Optional<Data> apply(String name, Data input, Arguments arguments, Syntax syntax) {
        // Liquid and Jinja take what is no number for zero.
        double number = Values.asNumber(input).orElse(syntax == Syntax.NUNJUCKS ? Double.NaN : 0);
        double other = Values.asNumber(arguments.get(0)).orElse(0);
        boolean dividesIntegers =
                syntax == Syntax.LIQUID && number % 1 == 0 && !arguments.text(0).contains(".");
        Double result = switch (name) {
            case "plus" -> number + other;
            case "minus" -> number - other;
            case "times" -> number * other;
            case "divided_by" -> dividesIntegers ? Math.floor(number / other) : number / other;
            case "modulo" -> modulo(number, other);
            case "abs" -> Math.abs(number);
            case "ceil" -> Math.ceil(number);
            case "floor" -> Math.floor(number);
            case "int", "to_integer" -> number - number % 1;
            case "round" -> rounded(number * Math.pow(10, other), arguments.text(1), syntax) / Math.pow(10, other);
            case "at_least" -> Math.max(number, other);
            case "at_most" -> Math.min(number, other);
            default -> null;
        };
        return Optional.ofNullable(result).map(NumberFilters::finite);
    }

    /** Each language has its own answer to a division by zero. */
    static Data finite(double number) {
        return Double.isFinite(number) ? Values.number(number) : new Data.Unknown("no finite number", 0);
    }

    /** The result has the divisor's sign. */
    static double modulo(double number, double divisor) {
        return (number % divisor + divisor) % divisor;
    }

    private static double rounded(double number, String method, Syntax syntax) {
        return switch (method) {
            case "floor" -> Math.floor(number);
            case "ceil" -> Math.ceil(number);
            default -> syntax.isLiquid() && number < 0 ? Math.ceil(number - 0.5) : Math.floor(number + 0.5);
        };
    }
}
