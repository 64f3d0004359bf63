package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Comparisons and arithmetic. Where JavaScript would convert a value in one of its odd ways, the result is unknown. */
record Operators(Syntax syntax, Renderer renderer) {
    static final Data EMPTY = new Data.Tagged("empty", Data.of(""), 0);
    static final Data BLANK = new Data.Tagged("blank", Data.of(""), 0);

    private static final Data CONVERTED = new Data.Unknown("values of different types", 0);

    Data compare(String operator, Data left, Data right) {
        if (left.isUnknown() || right.isUnknown()) {
            return left.isUnknown() ? left : right;
        }
        renderer.budget().charged(left);
        renderer.budget().charged(right);
        boolean hasBoth = !left.isAbsent() && !right.isAbsent();
        boolean isMixed = left.untagged().getClass() != right.untagged().getClass();
        boolean converts = syntax == Syntax.NUNJUCKS || syntax == Syntax.LIQUID_JS;
        boolean affirms = operator.startsWith("=");
        return switch (operator) {
            case "contains" -> Data.of(hasBoth && contains(left, right));
            case "in" -> Data.of((hasBoth || right.isSequence()) && contains(right, left));
            case "<", "<=", ">", ">=" ->
                hasBoth && converts && (isMixed || left.text().isEmpty())
                        ? CONVERTED
                        : Data.of(hasBoth && holds(operator, Values.compare(left, right)));
            case "===", "!==" -> Data.of(areEqual(left, right) == affirms);
            default ->
                syntax == Syntax.NUNJUCKS && hasBoth && isMixed
                        ? looselyEqual(left, right, affirms)
                        : Data.of(areEqual(left, right) == affirms);
        };
    }

    boolean areEqual(Data left, Data right) {
        if (isKeyword(left) || isKeyword(right)) {
            Data other = isKeyword(left) ? right : left;
            boolean isLenient = syntax == Syntax.LIQUID_JS && (BLANK.equals(left) || BLANK.equals(right));
            return (!other.isAbsent() && Values.size(other) == 0)
                    || (isLenient
                            && (!syntax.isTrue(other)
                                    || other.text().filter(String::isBlank).isPresent()));
        }
        if (left.isSequence() && right.isSequence()) {
            return left.items().size() == right.items().size()
                    && IntStream.range(0, left.items().size()).allMatch(i -> isSame(left.get(i), right.get(i)));
        }
        return isSame(left, right);
    }

    private static boolean isSame(Data left, Data right) {
        return left.untagged().getClass() == right.untagged().getClass() && Values.areEqual(left, right);
    }

    /** Nunjucks' and Jinja's {@code + - * / %} and {@code ~}. */
    Data compute(char operator, Data left, Data right) {
        if (left.isUnknown() || right.isUnknown()) {
            return left.isUnknown() ? left : right;
        }
        if (operator != '~' && left.number().isPresent() && right.number().isPresent()) {
            double first = left.number().getAsDouble();
            double second = right.number().getAsDouble();
            return NumberFilters.finite(
                    switch (operator) {
                        case '+' -> first + second;
                        case '-' -> first - second;
                        case '*' -> first * second;
                        case '/' -> first / second;
                        default -> syntax == Syntax.NUNJUCKS ? first % second : NumberFilters.modulo(first, second);
                    });
        }
        boolean hasText = left.untagged() instanceof Data.Text || right.untagged() instanceof Data.Text;
        boolean arePlain = syntax == Syntax.JINJA
                || (left.text().isPresent() && right.text().isPresent());
        return arePlain && (operator == '~' || (operator == '+' && hasText))
                ? renderer.filter("append", left, new Arguments(List.of(right), Map.of()))
                : CONVERTED;
    }

    private static boolean contains(Data whole, Data part) {
        return whole.isSequence()
                ? whole.items().stream().anyMatch(item -> isSame(item, part))
                : (whole.untagged() instanceof Data.Text || whole.isMapping()) && Values.contains(whole, part);
    }

    /** JavaScript compares scalars of two types as numbers. */
    private static Data looselyEqual(Data left, Data right, boolean affirms) {
        return left.text().isEmpty() || right.text().isEmpty()
                ? CONVERTED
                : Data.of((numberOf(left) == numberOf(right)) == affirms);
    }

    private static double numberOf(Data scalar) {
        boolean isZero = scalar.isFalse() || Values.text(scalar).isBlank();
        return Values.asNumber(scalar).orElse(scalar.isTrue() ? 1 : isZero ? 0 : Double.NaN);
    }

    private static boolean isKeyword(Data value) {
        return EMPTY.equals(value) || BLANK.equals(value);
    }

    private static boolean holds(String operator, int order) {
        return order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<");
    }
}
