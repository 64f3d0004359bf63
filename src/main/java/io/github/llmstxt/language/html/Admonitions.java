package io.github.llmstxt.language.html;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** Turns the boxes that themes draw for notes and warnings into marked block quotes. */
final class Admonitions {
    static final String KIND = "data-llmstxt-kind";
    static final String TITLE = "data-llmstxt-title";

    private static final Evaluator BOXES = Selector.evaluatorOf(
            "div.admonition, aside.admonition, div.theme-admonition, div.custom-block, aside.starlight-aside, div.callout,"
                    + " blockquote.callout, div.markdown-alert, div.alert, details.note, details.info, details.tip,"
                    + " details.warning, details.danger");
    private static final Evaluator TITLES = Selector.evaluatorOf(
            "summary, .admonition-title, [class^=admonitionHeading], .custom-block-title, .starlight-aside__title,"
                    + " .callout-title, .callout-header, .markdown-alert-title, .alert-heading");
    private static final Pattern KINDS = Pattern.compile(
            "\\b(note|info|tip|hint|success|important|warning|attention|caution|danger|error|failure|bug)\\b");

    /** AsciiDoc sets an icon beside the text with a table. */
    private static final Evaluator ASCIIDOC_BOXES = Selector.evaluatorOf("div.admonitionblock");

    private Admonitions() {}

    static void mark(Element root) {
        for (Element box : root.select(ASCIIDOC_BOXES)) {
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
        for (Element box : root.select(BOXES)) {
            Matcher kind = KINDS.matcher(box.className() + " " + box.attr("data-callout"));
            Element title = box.firstElementChild();
            box.tagName("blockquote").attr(KIND, kind.find() ? kind.group() : "note");
            if (title != null && title.is(TITLES)) {
                title.attr(TITLE, "");
            }
        }
    }
}
