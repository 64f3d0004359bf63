package io.github.llmstxt.openapi;

import io.github.llmstxt.markdown.Dialect;
import io.github.llmstxt.markdown.Passage;
import io.github.llmstxt.markdown.Place;
import io.github.llmstxt.site.PageContext;

/** Converts the Markdown in a description's fields. */
final class Prose {
    private final PageContext context;
    private final Dialect dialect;

    Prose(PageContext context, Dialect dialect) {
        this.context = context;
        this.dialect = dialect;
    }

    /** The node's {@code description}, or the empty string. */
    String of(RefNode node) {
        RefNode text = node.get("description");
        String markdown = text.data().text().orElse("");
        return markdown.isBlank()
                ? ""
                : dialect.convert(Passage.at(markdown, new Place(text.file(), text.line())), context)
                        .strip();
    }

    /** Whether the text can follow a label on its line. */
    static boolean isOneParagraph(String markdown) {
        return !markdown.contains("\n\n")
                && !markdown.contains("```")
                && !markdown.contains("\n- ")
                && !markdown.contains("\n* ")
                && (markdown.isEmpty()
                        || ("#>|~".indexOf(markdown.charAt(0)) < 0
                                && !markdown.startsWith("- ")
                                && !markdown.startsWith("* ")));
    }

    /** Ends a sentence with a full stop, if another follows it. */
    static String closed(String sentence, String next) {
        return sentence.isEmpty() || next.isEmpty() || ".!?:".indexOf(sentence.charAt(sentence.length() - 1)) >= 0
                ? sentence
                : sentence + ".";
    }

    /** A label, and the text on its line if it fits there. */
    static String labelled(String label, String markdown) {
        if (markdown.isEmpty()) {
            return label;
        }
        return label + (isOneParagraph(markdown) ? ": " : "\n\n") + markdown;
    }
}
