package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.finding.Limit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Pattern;

/** Evaluates the tags of an {@code only} directive for an HTML build. Follows Sphinx's {@code util/tags.py}. */
final class Conditions {
    private static final Set<String> HTML_TAGS = Set.of("html", "builder_html", "format_html");
    private static final Pattern TOKEN = Pattern.compile("[()]|[\\w.-]+");

    private final Deque<String> tokens = new ArrayDeque<>();

    private Conditions() {}

    static boolean holdsForHtml(String expression) {
        Conditions conditions = new Conditions();
        TOKEN.matcher(expression)
                .results()
                .limit(Limit.NESTING.value())
                .forEach(token -> conditions.tokens.add(token.group()));
        return conditions.either();
    }

    private boolean either() {
        boolean value = both();
        while (accept("or")) {
            value |= both();
        }
        return value;
    }

    private boolean both() {
        boolean value = operand();
        while (accept("and")) {
            value &= operand();
        }
        return value;
    }

    private boolean operand() {
        if (accept("not")) {
            return !operand();
        }
        if (accept("(")) {
            boolean value = either();
            accept(")");
            return value;
        }
        return !tokens.isEmpty() && HTML_TAGS.contains(tokens.remove());
    }

    private boolean accept(String token) {
        boolean found = token.equals(tokens.peek());
        if (found) {
            tokens.remove();
        }
        return found;
    }
}
