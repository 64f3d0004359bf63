package io.github.llmstxt.html;

import io.github.llmstxt.site.Content;
import io.github.llmstxt.site.PageContext;
import io.github.llmstxt.source.RepoPath;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;

/** Turns HTML into plain GitHub-flavoured Markdown. */
public final class HtmlMarkdown {
    private HtmlMarkdown() {}

    /** A page whose text is the piece of HTML that {@code html} gives, with links as written in the page's source. */
    public static Content content(Function<PageContext, String> html) {
        return context -> convert(html.apply(context), context);
    }

    /** A piece of HTML from the page's source, or the main content of a whole document. */
    public static String convert(String html, PageContext context) {
        RepoPath source = context.page().source();
        Element main = HtmlPage.parse(html, source).mainContent();
        return convert(main, link -> context.link(link, source, 1));
    }

    /** Rewrites {@code root} as it goes. {@code links} gives the URL to write for each one in the HTML. */
    static String convert(Element root, UnaryOperator<String> links) {
        Tex.mark(root);
        Tabs.flatten(root);
        CodeListings.simplify(root);
        Admonitions.mark(root);
        Chrome.remove(root);
        return new BlockWriter(root, new InlineWriter(links)).write(root);
    }
}
