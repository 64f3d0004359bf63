package io.github.llmstxt.language.python;

import java.util.StringJoiner;

/** Reads the name that an expression starts with. */
public final class Expressions {
    private Expressions() {}

    /** {@code a.b} of {@code a.b[c]} or {@code a.b(c)}. */
    public static String leadingName(String expression) {
        int end = 0;
        while (end < expression.length()
                && (Character.isUnicodeIdentifierPart(expression.charAt(end)) || expression.charAt(end) == '.')) {
            end++;
        }
        return expression.substring(0, end);
    }

    /** {@code b} of the same. */
    public static String lastName(String expression) {
        String name = leadingName(expression);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** {@code a} of the dotted name {@code a.b}; empty if there is no dot. */
    public static String parentName(String dotted) {
        return dotted.substring(0, Math.max(0, dotted.lastIndexOf('.')));
    }

    /** Joins with dots those parts that are not empty. */
    public static String dotted(String... parts) {
        StringJoiner name = new StringJoiner(".");
        for (String part : parts) {
            if (!part.isEmpty()) {
                name.add(part);
            }
        }
        return name.toString();
    }

    public static boolean isDottedName(String expression) {
        return !expression.isEmpty()
                && (Character.isLetter(expression.charAt(0)) || expression.charAt(0) == '_')
                && !expression.endsWith(".")
                && !expression.contains("..")
                && leadingName(expression).equals(expression);
    }
}
