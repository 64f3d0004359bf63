package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.text.Names;
import java.util.Optional;
import java.util.function.BiConsumer;

/** HTML's own elements as Markdown. */
final class HtmlElements {
    private static final int DEEPEST_HEADING = 6;

    private HtmlElements() {}

    /** {@code put} takes names parted by spaces. */
    static void register(BiConsumer<String, Component> put) {
        put.accept(
                "div p section article aside main header footer nav center figure figcaption details dl dd form"
                        + " fieldset address hgroup body html dialog caption thead tbody tfoot tr td th",
                Component.DIVISION);
        put.accept(
                "span font small big u abbr bdi bdo cite data dfn ins label mark nobr time button picture output"
                        + " select option",
                Component.inline(Element::content));
        put.accept("template noscript object canvas", Component.UNWRAP);
        put.accept(
                "script style svg head link meta base col colgroup source track param area wbr progress",
                Component.DROP);
        put.accept("b strong", Component.inline(element -> emphasize("**", element)));
        put.accept("i em var", Component.inline(element -> emphasize("*", element)));
        put.accept("s del strike", Component.inline(element -> emphasize("~~", element)));
        put.accept("kbd sub sup", Component.inline(HtmlElements::keepTags));
        put.accept("q", Component.inline(quote -> '"' + quote.content() + '"'));
        put.accept("code tt samp", Component.inline(HtmlCode::span));
        put.accept("pre textarea", Component.block(HtmlCode::preformatted));
        put.accept("a", Component.inline(HtmlElements::link));
        put.accept("img", Component.inline(HtmlElements::image));
        put.accept("input", Component.inline(HtmlElements::input));
        put.accept("video audio iframe embed", Component.flow(HtmlElements::embed));
        put.accept("summary dt legend", Component.block(HtmlElements::label));
        put.accept("blockquote", Component.block(quote -> Markup.quote(quote.content())));
        put.accept("hr", Component.block(rule -> "---"));
        put.accept("ul ol menu", Component.DIVISION);
        put.accept("li", Component.block(HtmlElements::item));
        put.accept("table", Component.block(HtmlTable::render));
        for (int level = 1; level <= DEEPEST_HEADING; level++) {
            int depth = level;
            put.accept("h" + level, Component.block(heading -> heading(depth, heading)));
        }
    }

    static boolean isHeading(String name) {
        return name.length() == 2 && name.charAt(0) == 'h' && Markers.isDigit(name.charAt(1));
    }

    private static String heading(int level, Element heading) {
        String text = heading.inlineContent();
        heading.attribute("id").ifPresent(heading.conversion()::noteId);
        heading.conversion().noteHeading(text, heading.place());
        return Markup.heading(level, text);
    }

    static String link(Element link) {
        String url = link.url("href", "to");
        String content = link.content().isEmpty() ? link.label("title", "aria-label", "text") : link.content();
        if (url.isEmpty() || content.isEmpty()) {
            return link.content();
        }
        boolean holdsBlocks = content.contains("\n\n") || (link.standsAlone() && Markup.startsWithBlockMark(content));
        return holdsBlocks ? Markup.cardOf(url, content) : Markup.link(Markup.oneLine(content), url);
    }

    static String image(Element image) {
        String written = image.attribute("alt", "title").orElse("");
        String alt = written.contains(Element.INSERT_MARK)
                ? image.label("alt", "title")
                : Markup.escape(Markup.oneLine(written));
        Optional<String> source = image.attribute("src", "img", "image")
                .or(() -> image.data("sources").get("light").text())
                .filter(url -> !url.startsWith("data:"));
        return source.map(url -> Markup.image(alt, image.conversion().link(url, image.place())))
                .orElse(alt);
    }

    /** A video or a frame becomes a link to what it shows. */
    static String embed(Element embed) {
        String url = embed.url("src", "data-src");
        if (url.isEmpty()) {
            url = embed.children().stream()
                    .map(child -> child.url("src"))
                    .filter(source -> !source.isEmpty())
                    .findFirst()
                    .orElse("");
        }
        return Markup.blocks(embedded(embed, url), embed.content());
    }

    static String embedded(Element embed, String url) {
        String title = embed.label("title", "aria-label", "alt");
        String kind = embed.name().equals("iframe") || embed.name().equals("embed")
                ? "Embedded page"
                : Names.humanize(Names.kebab(embed.name()));
        return url.isEmpty() ? "" : Markup.link(title.isEmpty() ? kind : title, url);
    }

    private static String emphasize(String mark, Element element) {
        String content = element.content();
        boolean canWrap = !content.isEmpty() && !content.contains("\n\n") && !Markup.startsWithBlockMark(content);
        return canWrap && !content.startsWith(mark) ? mark + content + mark : content;
    }

    private static String keepTags(Element element) {
        String content = element.inlineContent();
        return content.isEmpty() ? "" : "<" + element.name() + ">" + content + "</" + element.name() + ">";
    }

    private static String input(Element input) {
        if (!input.attribute("type").orElse("").equals("checkbox")) {
            return "";
        }
        return input.flag("checked") ? "[x]" : "[ ]";
    }

    private static String label(Element label) {
        String content = label.content();
        return Markup.startsWithBlockMark(content) ? content : Markup.bold(label.inlineContent());
    }

    private static String item(Element item) {
        Optional<Element> ordered = item.parent().filter(list -> list.name().equals("ol"));
        if (ordered.isEmpty()) {
            return item.content().isEmpty() ? "" : Markup.item("-", item.content());
        }
        int first = ordered.orElseThrow()
                .attribute("start")
                .filter(start -> start.matches("\\d{1,8}"))
                .map(Integer::parseInt)
                .orElse(1);
        return Markup.item((first + item.takeNumber() - 1) + ".", item.content());
    }
}
