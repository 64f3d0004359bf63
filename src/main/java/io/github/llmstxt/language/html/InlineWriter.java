package io.github.llmstxt.language.html;

import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.Markup;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Writes a run of inline HTML as Markdown, with no more escapes than it needs. */
final class InlineWriter {
    private static final String HARD_BREAK = "\\\n";

    private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6");
    private static final Set<String> BOLD = Set.of("strong", "b");
    private static final Set<String> ITALIC = Set.of("em", "i", "cite", "var", "dfn");
    private static final Set<String> STRUCK = Set.of("del", "s", "strike");

    private final UnaryOperator<String> links;

    InlineWriter(UnaryOperator<String> links) {
        this.links = links;
    }

    /** Text that may hold line breaks. */
    String paragraph(List<Node> nodes) {
        return lines(nodes).map(Markup::escapeStart).collect(Collectors.joining(HARD_BREAK));
    }

    /** Text for a heading or a label. */
    String line(Element element) {
        return lines(element.childNodes()).collect(Collectors.joining(" "));
    }

    String url(String href) {
        return links.apply(href.strip());
    }

    private String link(String label, String href) {
        boolean leadsNowhere =
                href.isBlank() || href.equals("#") || href.strip().regionMatches(true, 0, "javascript:", 0, 11);
        return leadsNowhere || label.isEmpty() ? label : "[" + label + "](" + url(href) + ")";
    }

    private Stream<String> lines(List<Node> nodes) {
        return written(nodes, false).lines().map(String::strip).filter(line -> !line.isEmpty());
    }

    private String written(List<Node> nodes, boolean inLabel) {
        StringBuilder out = new StringBuilder();
        for (Node node : nodes) {
            String part = "";
            if (node instanceof TextNode text) {
                part = Markup.escape(text.text().replace("\u200B", ""));
            } else if (node instanceof Element element) {
                part = element(element, inLabel);
            }
            char last = out.isEmpty() ? '\n' : out.charAt(out.length() - 1);
            if (last == '!' && part.startsWith("[")) {
                out.insert(out.length() - 1, '\\');
            }
            // Two code spans that touch would read as one with backticks inside.
            out.append(last == '`' && part.startsWith("`") ? " " : "");
            out.append(part, last == ' ' && part.startsWith(" ") ? 1 : 0, part.length());
        }
        return out.toString();
    }

    private String element(Element element, boolean inLabel) {
        return switch (element.normalName()) {
            case "br" -> "\n";
            case Tex.TAG -> InlineText.oneLine(element.text());
            case "code", "kbd", "samp", "tt", "pre" -> code(element, inLabel);
            case "strong", "b" -> emphasis(element, "**", BOLD, inLabel);
            case "em", "i", "cite", "var", "dfn" -> emphasis(element, "*", ITALIC, inLabel);
            case "del", "s", "strike" -> emphasis(element, "~~", STRUCK, inLabel);
            case "sup", "sub" -> script(element, inLabel);
            case "a" -> anchor(element, inLabel);
            case "img" -> image(element);
            case "iframe", "video", "audio" -> embedded(element);
            case "input" -> checkbox(element);
            default -> {
                String text = written(element.childNodes(), inLabel);
                yield BlockWriter.isBlock(element) ? "\n" + text + "\n" : text;
            }
        };
    }

    private String code(Element element, boolean inLabel) {
        String text = element.wholeText().replace('\n', ' ').replace('\u00A0', ' ');
        Element anchor = element.selectFirst("a[href]");
        boolean isLink = !inLabel && anchor != null && anchor.text().equals(element.text());
        return around(
                text,
                code -> anchor != null && isLink ? link(Markup.code(code), anchor.attr("href")) : Markup.code(code));
    }

    private String emphasis(Element element, String mark, Set<String> alike, boolean inLabel) {
        String text = written(element.childNodes(), inLabel);
        return isWithin(element, alike) ? text : around(text, words -> mark + words + mark);
    }

    /** A raised link is a footnote's mark, which needs no tags. */
    private String script(Element element, boolean inLabel) {
        String text = written(element.childNodes(), inLabel);
        String tag = element.normalName();
        return element.selectFirst("a") != null
                ? text
                : around(text, words -> "<" + tag + ">" + words + "</" + tag + ">");
    }

    private String anchor(Element element, boolean inLabel) {
        String href = element.attr("href");
        boolean isPermalink = href.startsWith("#") && isWithin(element, HEADINGS);
        if (inLabel || isPermalink || href.isEmpty()) {
            return written(element.childNodes(), inLabel);
        }
        return around(written(element.childNodes(), true).replace('\n', ' '), label -> link(label, href));
    }

    private String image(Element element) {
        String alt = Markup.escape(InlineText.oneLine(element.attr("alt")));
        String source =
                element.attr(element.hasAttr("data-src") ? "data-src" : "src").strip();
        boolean isGlyph = element.className().contains("emoji") || source.isEmpty() || source.startsWith("data:");
        return isGlyph ? alt : "![" + alt + "](" + links.apply(source) + ")";
    }

    private String embedded(Element element) {
        String title = Markup.escape(InlineText.oneLine(element.attr("title")));
        String source = element.select("[src]").attr("src");
        String label = title.isEmpty()
                ? Names.humanize(element.nameIs("iframe") ? "embedded page" : element.normalName())
                : title;
        return source.isBlank() || source.startsWith("data:") ? title : link(label, source);
    }

    private static String checkbox(Element input) {
        if (!input.attr("type").equals("checkbox") || input.closest("li") == null) {
            return "";
        }
        return input.hasAttr("checked") ? "[x] " : "[ ] ";
    }

    /** Wraps the text, leaving the white space at its edges outside, where Markdown needs it. */
    private static String around(String text, UnaryOperator<String> wrap) {
        String core = text.strip();
        if (core.isEmpty()) {
            return text.isEmpty() ? "" : " ";
        }
        return (text.startsWith(core) ? "" : text.substring(0, 1))
                + wrap.apply(core)
                + (text.endsWith(core) ? "" : text.substring(text.length() - 1));
    }

    private static boolean isWithin(Element element, Set<String> tags) {
        Element above = element.parent();
        while (above != null && !tags.contains(above.normalName())) {
            above = above.parent();
        }
        return above != null;
    }
}
