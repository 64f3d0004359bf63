package io.github.llmstxt.core.text;

import java.math.BigDecimal;

/** Numbers as text. */
public final class Numbers {
    private static final double SMALLEST_PLAIN = 1e-6;
    private static final double LARGEST_PLAIN = 1e21;

    private Numbers() {}

    /** As JavaScript prints it: a whole number has no fraction, and only a huge or tiny one has an exponent. */
    public static String format(double number) {
        if (number == (int) number) {
            return Integer.toString((int) number);
        }
        return Math.abs(number) >= SMALLEST_PLAIN && Math.abs(number) < LARGEST_PLAIN
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number)
                        .replace(".0E", "E")
                        .replace("E-", "e-")
                        .replace("E", "e+");
    }
}
