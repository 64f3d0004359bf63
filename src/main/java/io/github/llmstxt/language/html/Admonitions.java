package io.github.llmstxt.language.html;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Turns the boxes that themes draw for notes and warnings into marked block quotes. */
final class Admonitions {
    static final String KIND = "data-llmstxt-kind";
    static final String TITLE = "data-llmstxt-title";

    private static final Pattern KINDS = Pattern.compile(
            "\\b(note|info|tip|hint|success|important|warning|attention|caution|danger|error|failure|bug)\\b");

    private Admonitions() {}

    static void mark(Element root) {
        for (Element box : root.select(Themes.BOXES_IN_TABLES)) {
            Element text = box.selectFirst("td.content");
            if (text != null) {
                Element icon = text.previousElementSibling();
                String label = icon == null ? "" : icon.text();
                box.empty()
                        .addClass("admonition")
                        .attr("data-callout", label.toLowerCase(Locale.ROOT))
                        .appendChild(text.tagName("div"));
            }
        }
        for (Element box : root.select(Themes.BOXES)) {
            Matcher kind = KINDS.matcher(box.className() + " " + box.attr("data-callout"));
            Element title = box.firstElementChild();
            box.tagName("blockquote").attr(KIND, kind.find() ? kind.group() : "note");
            if (title != null && title.is(Themes.BOX_TITLES)) {
                title.attr(TITLE, "");
            }
        }
    }
}
