package io.github.llmstxt.language.markdown;

/** Finds where a piece of JavaScript or JSX ends, without parsing it. */
public final class JavaScript {
    private static final int LONGEST_STRING = 4000;

    private JavaScript() {}

    /** The offset after the bracket that closes the one at {@code from}, or -1 if none does by {@code limit}. */
    public static int bracketsEnd(String text, int from, int limit) {
        char open = text.charAt(from);
        char close = switch (open) {
            case '(' -> ')';
            case '[' -> ']';
            default -> '}';
        };
        int depth = 0;
        for (int at = from; at < limit; at = tokenEnd(text, at, limit)) {
            char c = text.charAt(at);
            if (c == open) {
                depth++;
            } else if (c == close && --depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }

    /** The end of the string, template or comment that starts at an offset; else the next offset. */
    public static int tokenEnd(String text, int at, int limit) {
        return switch (text.charAt(at)) {
            case '"', '\'' -> stringEnd(text, at, limit);
            case '`' -> templateEnd(text, at, limit);
            case '/' -> commentEnd(text, at, limit);
            case '\\' -> at + 2;
            default -> at + 1;
        };
    }

    /** A quote that follows a letter, or that its line never closes, is an apostrophe in JSX text. */
    private static int stringEnd(String text, int from, int limit) {
        if (Character.isLetterOrDigit(Lines.at(text, from - 1))) {
            return from + 1;
        }
        char quote = text.charAt(from);
        int last = quote == '"' ? limit : Math.min(limit, from + LONGEST_STRING);
        for (int at = from + 1; at < last && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == quote) {
                return at + 1;
            }
            if (text.charAt(at) == '\\') {
                at++;
            }
        }
        return from + 1;
    }

    private static int templateEnd(String text, int from, int limit) {
        int substitutions = 0;
        for (int at = from + 1; at < limit; at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '{' && (substitutions > 0 || text.charAt(at - 1) == '$')) {
                substitutions += text.startsWith("\\$", at - 2) && substitutions == 0 ? 0 : 1;
            } else if (c == '}' && substitutions > 0) {
                substitutions--;
            } else if (c == '`' && substitutions == 0) {
                return at + 1;
            }
        }
        return limit;
    }

    private static int commentEnd(String text, int from, int limit) {
        char before = Lines.at(text, from - 1);
        if (Character.isLetterOrDigit(before) || before == ':' || before == '*') {
            // A URL or a glob in JSX text.
            return from + 1;
        }
        if (Lines.at(text, from + 1) == '/') {
            int end = Lines.find(text, '\n', from, limit);
            return end < 0 ? limit : end;
        }
        if (Lines.at(text, from + 1) != '*') {
            return from + 1;
        }
        for (int at = from + 3; at < limit; at++) {
            if (text.charAt(at) == '/' && text.charAt(at - 1) == '*') {
                return at + 1;
            }
        }
        return limit;
    }
}
