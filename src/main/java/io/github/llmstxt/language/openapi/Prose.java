package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;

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

    /** The text, then further sentences: on its line if it has only one, else as a paragraph. */
    static String followed(String markdown, String sentences) {
        if (markdown.isEmpty() || sentences.isEmpty() || markdown.contains("\n") || !startsWithText(markdown)) {
            return Markup.blocks(markdown, sentences);
        }
        return markdown + (".!?:".indexOf(markdown.charAt(markdown.length() - 1)) < 0 ? ". " : " ") + sentences;
    }

    /** A label, and the text on its line if it can start there. */
    static String labelled(String label, String markdown) {
        return markdown.isEmpty() ? label : label + (startsWithText(markdown) ? ": " : "\n\n") + markdown;
    }

    private static boolean startsWithText(String markdown) {
        return Markup.escapeStart(markdown).equals(markdown);
    }
}
