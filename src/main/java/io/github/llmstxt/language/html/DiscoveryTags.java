package io.github.llmstxt.language.html;

import io.github.llmstxt.core.text.Urls;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Tells agents, in a built page, where the index and the page's Markdown are. */
public final class DiscoveryTags {
    /** Marks the elements that are ours, so that a later run replaces them and never reads them as content. */
    static final String ATTRIBUTE = "data-llmstxt";

    /** Out of sight, yet in the text that a fetching agent gets: such agents drop the head and hidden elements. */
    private static final String OFF_SCREEN =
            "position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap";

    private DiscoveryTags() {}

    /** The page with the {@code <link>} tags ending its head and a pointer starting its body. Nothing else changes. */
    public static String add(String html, String indexUrl, Optional<String> markdownUrl) {
        String page = html.contains(ATTRIBUTE) ? withoutOurs(html) : html;
        Document document = parse(page);
        int bodyStart = Math.max(0, document.body().sourceRange().endPos());
        int headEnd =
                Math.min(bodyStart, Math.max(0, document.head().endSourceRange().startPos()));
        String links = link(document, "rel=\"describedby\"", "link[rel=describedby]", Optional.of(indexUrl))
                + link(document, "rel=\"alternate\" type=\"text/markdown\"", "link[type=text/markdown]", markdownUrl);
        String pointer = "<div " + ATTRIBUTE + " aria-hidden=\"true\" style=\"" + OFF_SCREEN
                + "\">For AI agents: the documentation index is at " + escape(indexUrl)
                + markdownUrl
                        .map(url -> " and this page's Markdown at " + escape(url))
                        .orElse("") + "</div>";
        return page.substring(0, headEnd)
                + links
                + page.substring(headEnd, bodyStart)
                + pointer
                + page.substring(bodyStart);
    }

    /** Nothing where the site already has such a link of its own. */
    private static String link(Document document, String relation, String existing, Optional<String> url) {
        return url.filter(href -> document.selectFirst(existing) == null)
                .map(href -> "<link " + ATTRIBUTE + " " + relation + " href=\"" + escape(href) + "\">")
                .orElse("");
    }

    private static String withoutOurs(String html) {
        StringBuilder rest = new StringBuilder();
        int from = 0;
        for (Element ours : parse(html).select("link[" + ATTRIBUTE + "], div[" + ATTRIBUTE + "]")) {
            if (ours.sourceRange().startPos() >= from) {
                rest.append(html, from, ours.sourceRange().startPos());
                from = Math.max(
                        ours.sourceRange().endPos(), ours.endSourceRange().endPos());
            }
        }
        return rest.append(html, from, html.length()).toString();
    }

    /** A byte order mark would count as text, and so as the start of the body. A space takes up the same room. */
    private static Document parse(String html) {
        return Jsoup.parse(
                html.startsWith("\uFEFF") ? " " + html.substring(1) : html,
                Parser.htmlParser().setTrackPosition(true));
    }

    private static String escape(String url) {
        return Urls.escapeForMarkdown(url).replace("&", "&amp;");
    }
}
