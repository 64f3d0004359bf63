package io.github.llmstxt.core.text;

import java.util.stream.Collectors;

/** Makes a repository's text harmless in a terminal or a runner's log. */
public final class LogText {
    private LogText() {}

    /** One line with no control characters, which the runner cannot take for a workflow command. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            safe.append(Character.isISOControl(c) || c == '\u2028' || c == '\u2029' ? ' ' : c);
        }
        // The legacy form of a command counts anywhere in a line, the current one after leading space.
        String line = safe.toString().replace("##[", "## [");
        return line.replace('\u00A0', ' ')
                        .replace('\u2007', ' ')
                        .replace('\u202F', ' ')
                        .stripLeading()
                        .startsWith("::")
                ? line.replaceFirst("::", ": :")
                : line;
    }

    /** Each line of the text made harmless, joined by {@code separator}. */
    public static String lines(String text, String separator) {
        return text.lines().map(LogText::line).collect(Collectors.joining(separator));
    }
}
