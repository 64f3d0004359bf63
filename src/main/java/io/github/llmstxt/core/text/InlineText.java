package io.github.llmstxt.core.text;

/** Plain text made safe for one line of Markdown, with as few escapes as that takes, since models read it raw. */
public final class InlineText {
    private static final String ESCAPED = "\\`<(";

    private InlineText() {}

    /** One line that can form no link, HTML or code span. */
    public static String of(String text) {
        String line = oneLine(text);
        boolean mayHoldAddress = line.indexOf('@') >= 0;
        StringBuilder safe = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            char next = i + 1 < line.length() ? line.charAt(i + 1) : ']';
            boolean active = switch (c) {
                case '`' -> true;
                case '\\' -> next != ' ' && !Character.isLetterOrDigit(next);
                case '<' ->
                    Character.isLetter(next)
                            || next == '/'
                            || next == '!'
                            || next == '?'
                            || (next != ' ' && mayHoldAddress);
                case '(' -> i > 0 && line.charAt(i - 1) == ']';
                default -> false;
            };
            if (active) {
                safe.append(line, copied, i).append('\\');
                copied = i;
            }
        }
        return safe.isEmpty() ? line : safe.append(line, copied, line.length()).toString();
    }

    /** The same, for text that starts a block and so could also form a heading, list, quote, fence or definition. */
    public static String block(String text) {
        String line = of(text);
        boolean marker = !line.isEmpty() && "#>-+*~=[".indexOf(line.charAt(0)) >= 0;
        return marker ? "\\" + line : line.replaceFirst("^(\\d+)([.)] )", "$1\\\\$2");
    }

    /** Collapses white space and control characters, including the separators that some readers split lines at. */
    public static String oneLine(String text) {
        if (isTidy(text)) {
            return text;
        }
        StringBuilder line = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean blank = isBlank(c);
            if (!blank) {
                line.append(gap && !line.isEmpty() ? " " : "").append(c);
            }
            gap = blank;
        }
        return line.toString();
    }

    private static boolean isTidy(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ' ' ? previous == ' ' : isBlank(c)) {
                return false;
            }
            previous = c;
        }
        return previous != ' ';
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0x7F && (c <= 0xA0 || c == '\uFEFF' || Character.isWhitespace(c)));
    }

    public static String unescape(String markdown) {
        StringBuilder text = new StringBuilder(markdown.length());
        for (int i = 0; i < markdown.length(); i++) {
            if (markdown.charAt(i) == '\\'
                    && i + 1 < markdown.length()
                    && ESCAPED.indexOf(markdown.charAt(i + 1)) >= 0) {
                i++;
            }
            text.append(markdown.charAt(i));
        }
        return text.toString();
    }
}
