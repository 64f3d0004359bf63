package io.github.llmstxt.language.html;

import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Writes HTML's blocks as Markdown, once the themes' own structures have been simplified. */
final class BlockWriter {
    private static final Set<String> BLOCKS = Set.of(
            "address",
            "article",
            "aside",
            "blockquote",
            "body",
            "caption",
            "center",
            "dd",
            "details",
            "div",
            "dl",
            "dt",
            "fieldset",
            "figcaption",
            "figure",
            "footer",
            "form",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "header",
            "hgroup",
            "hr",
            "li",
            "main",
            "menu",
            "ol",
            "p",
            "pre",
            "section",
            "summary",
            "table",
            "td",
            "th",
            "tr",
            "ul");

    private final InlineWriter inline;
    private final Set<Node> holdsBlocks = Collections.newSetFromMap(new IdentityHashMap<>());

    BlockWriter(Element root, InlineWriter inline) {
        this.inline = inline;
        root.forEachNode(node -> {
            Node above = node instanceof Element element && isBlock(element) ? node : null;
            while (above != null && holdsBlocks.add(above)) {
                above = above.parent();
            }
        });
    }

    static boolean isBlock(Element element) {
        return BLOCKS.contains(element.normalName());
    }

    /** An element's content, less the element itself. */
    String write(Element parent) {
        return String.join("\n\n", blocks(parent));
    }

    private List<String> blocks(Element parent) {
        List<String> blocks = new ArrayList<>();
        List<Node> run = new ArrayList<>();
        for (Node child : parent.childNodes()) {
            if (child instanceof Element element && holdsBlocks.contains(element)) {
                blocks.add(inline.paragraph(run));
                run.clear();
                blocks.add(block(element));
            } else {
                run.add(child);
            }
        }
        blocks.add(inline.paragraph(run));
        blocks.removeIf(String::isEmpty);
        return blocks;
    }

    private String block(Element element) {
        return switch (element.normalName()) {
            case "h1", "h2", "h3", "h4", "h5", "h6" ->
                Markup.heading(element.normalName().charAt(1) - '0', inline.line(element));
            case "pre" -> CodeListings.write(element);
            case "ul", "ol", "menu" -> list(element);
            case "blockquote" -> quote(element);
            case "table" -> new TableWriter(element, this).write();
            case "hr" -> "---";
            case "dt", "summary" -> label(element);
            case "a" ->
                element.hasAttr("href")
                        ? Markup.cardOf(inline.url(element.attr("href")), write(element))
                        : write(element);
            default -> isFormula(element) ? element.wholeText() : write(element);
        };
    }

    private static boolean isFormula(Element element) {
        return element.childNodeSize() == 1 && element.childNode(0).nameIs(Tex.TAG);
    }

    private String label(Element element) {
        if (element.is(Themes.SIGNATURES)) {
            return element.hasText() ? Markup.code(element.text()) : "";
        }
        element.select("strong, b").unwrap();
        return Markup.bold(inline.line(element));
    }

    private String list(Element list) {
        String start = list.attr("start");
        int number = start.matches("\\d{1,8}") ? Integer.parseInt(start) : 1;
        List<String> items = new ArrayList<>();
        for (Node child : list.childNodes()) {
            String text = child instanceof Element item ? itemText(item) : inline.paragraph(List.of(child));
            if (!text.isEmpty()) {
                items.add(Markup.item(list.nameIs("ol") ? number++ + "." : "-", text));
            }
        }
        return String.join(items.stream().anyMatch(item -> item.contains("\n\n")) ? "\n\n" : "\n", items);
    }

    private String itemText(Element item) {
        if (!item.nameIs("li")) {
            return holdsBlocks.contains(item) ? block(item) : inline.paragraph(List.of(item));
        }
        List<String> blocks = blocks(item);
        boolean isOutline = blocks.size() == 2
                && (blocks.get(1).startsWith("- ") || blocks.get(1).startsWith("1. "));
        return String.join(isOutline ? "\n" : "\n\n", blocks);
    }

    private String quote(Element element) {
        if (!element.hasAttr(Admonitions.KIND)) {
            return Markup.quote(write(element));
        }
        Element heading = element.firstElementChild();
        String title = "";
        if (heading != null && heading.hasAttr(Admonitions.TITLE)) {
            title = inline.line(heading);
            heading.remove();
        }
        return Markup.alert(element.attr(Admonitions.KIND), title, write(element));
    }
}
