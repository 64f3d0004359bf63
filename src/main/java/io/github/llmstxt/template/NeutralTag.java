package io.github.llmstxt.template;

import io.github.llmstxt.markdown.Markup;
import io.github.llmstxt.markdown.Passage;
import io.github.llmstxt.text.Quoting;
import java.util.Optional;

/** A tag that the Markdown engine knows, standing in for a shortcode. */
final class NeutralTag {
    private final String name;
    private final StringBuilder attributes = new StringBuilder();

    NeutralTag(String name) {
        this.name = name;
    }

    NeutralTag with(String attribute, Optional<String> value) {
        value.ifPresent(text -> attributes
                .append(' ')
                .append(attribute)
                .append("=\"")
                .append(Quoting.html(Markup.oneLine(text)))
                .append('"'));
        return this;
    }

    /** The mark of this tag around the shortcode's content. */
    String around(Shortcode shortcode, Inserts inserts) {
        Passage.Builder element = Passage.builder().append("<" + name + attributes + ">", shortcode.place());
        shortcode.content().ifPresent(element::append);
        // A closing fence must have its line to itself.
        boolean onOwnLine = shortcode.holdsFence()
                && !shortcode.text().stripTrailing().isEmpty()
                && !shortcode.text().matches("(?s).*\n[ \t]*");
        element.append((onOwnLine ? "\n</" : "</") + name + ">", shortcode.place());
        return inserts.source(
                element.build(shortcode.place()),
                shortcode.content().isPresent() ? shortcode.text() : shortcode.written());
    }
}
