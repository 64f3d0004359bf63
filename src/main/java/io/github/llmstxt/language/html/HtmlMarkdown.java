package io.github.llmstxt.language.html;

import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;

/** Turns HTML into plain GitHub-flavoured Markdown. */
final class HtmlMarkdown {
    private HtmlMarkdown() {}

    /** Rewrites {@code root} as it goes. {@code links} gives the URL to write for each one in the HTML. */
    static String convert(Element root, UnaryOperator<String> links) {
        Tex.mark(root);
        CodeListings.simplify(root);
        WordGaps.addToDocument(root);
        Tabs.flatten(root);
        Admonitions.mark(root);
        Chrome.remove(root);
        return new BlockWriter(root, new InlineWriter(links)).write(root);
    }
}
