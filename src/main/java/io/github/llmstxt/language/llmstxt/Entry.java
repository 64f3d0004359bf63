package io.github.llmstxt.language.llmstxt;

import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Urls;
import java.util.Optional;

/** One line of an index: {@code - [title](url): description}. */
public record Entry(String title, String url, String description) {

    /** The line, without its end. Whatever the title and description hold, they stay text. */
    public String toLine() {
        String text = InlineText.of(description);
        String label = InlineText.of(title.replace('[', '(').replace(']', ')'));
        return "- [" + label + "](" + Urls.escapeForMarkdown(url) + ")" + (text.isEmpty() ? "" : ": " + text);
    }

    /** Reads back a line in exactly the form that {@link #toLine} writes. */
    public static Optional<Entry> parse(String line) {
        int middle = line.indexOf("](");
        int end = line.indexOf(')', middle + 2);
        if (!line.startsWith("- [") || middle < 0 || end < 0) {
            return Optional.empty();
        }
        String description = line.startsWith(": ", end + 1) ? line.substring(end + 3) : "";
        return Optional.of(new Entry(
                InlineText.unescape(line.substring(3, middle)),
                line.substring(middle + 2, end),
                InlineText.unescape(description)));
    }
}
