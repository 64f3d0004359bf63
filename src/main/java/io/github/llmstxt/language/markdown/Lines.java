package io.github.llmstxt.language.markdown;

/** Offsets and indentation in text whose lines end in a line feed. A tab reaches the next multiple of four. */
public final class Lines {
    static final int TAB = 4;

    private Lines() {}

    /** The offset of the line's line feed, or the text's length. */
    public static int end(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** Where the next line starts, or the text's length. */
    public static int next(String text, int from) {
        return Math.min(end(text, from) + 1, text.length());
    }

    /** The character at an offset; a line feed outside the text. */
    public static char at(String text, int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
    }

    /** The first offset that holds neither a space nor a tab. */
    public static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The first offset that holds no space, tab or line feed. */
    public static int skipWhitespace(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** Where the spaces and tabs that end at {@code to} start. */
    public static int skipSpacesBack(String text, int to) {
        int at = to;
        while (at > 0 && isSpace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** The end of the run of the character at {@code from}. */
    public static int runEnd(String text, int from) {
        char repeated = text.charAt(from);
        int at = from + 1;
        while (at < text.length() && text.charAt(at) == repeated) {
            at++;
        }
        return at;
    }

    /** Whether the rest of the line is blank. */
    public static boolean isBlank(String text, int from) {
        return at(text, skipSpaces(text, from)) == '\n';
    }

    /** Whether only indentation precedes an offset on its line. */
    public static boolean isFirstOnLine(String text, int offset) {
        return at(text, skipSpacesBack(text, offset) - 1) == '\n';
    }

    /** The columns of indentation of the line that starts at an offset. */
    public static int indent(String text, int lineStart) {
        return width(text, lineStart, skipSpaces(text, lineStart));
    }

    /** The number of line feeds between two offsets. */
    public static int count(String text, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            if (text.charAt(at) == '\n') {
                count++;
            }
        }
        return count;
    }

    /** The text less the indentation that all its lines share. */
    public static String dedent(String text) {
        return dedent(text, 0, text.length(), commonIndent(text, 0, text.length()));
    }

    /** Whole lines, each less up to that many columns of indentation. */
    public static String dedent(String text, int from, int to, int columns) {
        if (columns == 0 || from >= to) {
            return text.substring(Math.min(from, to), to);
        }
        StringBuilder lines = new StringBuilder(to - from);
        for (int start = from; start < to; ) {
            int next = Math.min(next(text, start), to);
            int at = start;
            int column = 0;
            while (column < columns && at < next && isSpace(text.charAt(at))) {
                column = advance(column, text.charAt(at++));
            }
            if (column > columns) {
                lines.append(" ".repeat(column - columns));
            }
            lines.append(text, at, next);
            start = next;
        }
        return lines.toString();
    }

    /** The text less blank lines at its start and white space at its end. */
    public static String trim(String text) {
        int first = skipWhitespace(text, 0);
        return first == text.length()
                ? ""
                : text.substring(skipSpacesBack(text, first)).stripTrailing();
    }

    /** The least indentation of the lines that are not blank; 0 if all are. */
    static int commonIndent(String text, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int start = from; start < to && least > 0; start = end(text, start) + 1) {
            int first = skipSpaces(text, start);
            if (first < to && text.charAt(first) != '\n') {
                least = Math.min(least, width(text, start, first));
            }
        }
        return least == Integer.MAX_VALUE ? 0 : least;
    }

    /** The offset of a character between two offsets, or -1. Never looks past {@code to}. */
    static int find(String text, char wanted, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text.charAt(at) == wanted) {
                return at;
            }
        }
        return -1;
    }

    static int width(String text, int lineStart, int to) {
        int column = 0;
        for (int at = lineStart; at < to; at++) {
            column = advance(column, text.charAt(at));
        }
        return column;
    }

    static int advance(int column, char passed) {
        return passed == '\t' ? column + TAB - column % TAB : column + 1;
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }
}
