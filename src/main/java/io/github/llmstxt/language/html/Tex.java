package io.github.llmstxt.language.html;

import io.github.llmstxt.core.text.InlineText;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** Recovers the TeX source of formulas, however they are typeset. */
final class Tex {
    /** The element that stands for a formula. It holds the TeX with its dollar signs. */
    static final String TAG = "llmstxt-tex";

    private static final Evaluator FORMULAS = Selector.evaluatorOf(
            ".arithmatex, .katex-display, .katex, span.math, div.math, math, script[type^=math/tex]");

    private Tex() {}

    static void mark(Element root) {
        for (Element formula : root.select(FORMULAS)) {
            // What lay inside an earlier formula has left the page with it.
            if (formula.parents().contains(root)) {
                source(formula).ifPresent(tex -> formula.replaceWith(marked(tex, isDisplayed(formula))));
            }
        }
    }

    private static Optional<String> source(Element formula) {
        Element kept = formula.selectFirst("annotation[encoding*=tex], script[type^=math/tex]");
        if (kept != null) {
            return Optional.of(kept.nameIs("script") ? kept.data() : kept.wholeText());
        }
        if (formula.nameIs("math")) {
            return Optional.of(formula.attr("alttext")).filter(text -> !text.isBlank());
        }
        formula.select(".eqno").remove();
        return Optional.of(
                        formula.hasText()
                                ? formula.wholeText()
                                : formula.select("img").attr("alt"))
                .filter(text -> !text.isBlank());
    }

    private static boolean isDisplayed(Element formula) {
        return formula.nameIs("div")
                || formula.hasClass("katex-display")
                || formula.hasClass("display")
                || formula.attr("display").equals("block")
                || formula.attr("type").contains("display");
    }

    private static Element marked(String written, boolean displayed) {
        String tex = written.strip();
        for (String delimiters : List.of("\\(\\)", "\\[\\]", "$$$$", "$$")) {
            int half = delimiters.length() / 2;
            if (tex.length() >= delimiters.length()
                    && tex.startsWith(delimiters.substring(0, half))
                    && tex.endsWith(delimiters.substring(half))) {
                tex = tex.substring(half, tex.length() - half).strip();
            }
        }
        if (!displayed) {
            return new Element(TAG).text("$" + InlineText.oneLine(tex) + "$");
        }
        String lines = tex.lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n"));
        return new Element("div").appendChild(new Element(TAG).text("$$\n" + lines + "\n$$"));
    }
}
