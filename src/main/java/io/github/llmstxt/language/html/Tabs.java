package io.github.llmstxt.language.html;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** Puts each tab's label, in bold, before its panel. */
final class Tabs {
    private static final Evaluator LABEL_ROWS =
            Selector.evaluatorOf("[role=tablist], .tabbed-labels, .vp-code-group > .tabs");
    private static final Evaluator LABELS = Selector.evaluatorOf("[role=tab], label");
    private static final Evaluator PANELS =
            Selector.evaluatorOf("[role=tabpanel], .tabbed-block, .vp-code-group > .blocks > div");
    private static final Evaluator LABELS_IN_PLACE = Selector.evaluatorOf("input[type=radio] + label");

    /** Themes wrap the row of labels a few times before it meets the panels. */
    private static final int WRAPPERS = 3;

    private Tabs() {}

    static void flatten(Element root) {
        for (Element row : root.select(LABEL_ROWS)) {
            Elements labels = row.select(LABELS);
            List<Element> panels = panelsOf(row);
            if (!panels.isEmpty() && row.selectFirst(PANELS) == null) {
                for (int i = 0; i < Math.min(labels.size(), panels.size()); i++) {
                    Element labelled = new Element("div");
                    panels.get(i).replaceWith(labelled);
                    labelled.appendChild(bold(labels.get(i))).appendChild(panels.get(i));
                }
                Chrome.erase(row);
            }
        }
        for (Element label : root.select(LABELS_IN_PLACE)) {
            label.replaceWith(bold(label));
        }
    }

    /** The nearest panels after the row that are siblings, which leaves out those of tabs within tabs. */
    private static List<Element> panelsOf(Element row) {
        Element wrapper = row;
        for (int level = 0; level <= WRAPPERS && wrapper != null; level++) {
            Element next = wrapper.nextElementSibling();
            Element first = next == null ? null : next.selectFirst(PANELS);
            if (first != null) {
                List<Element> panels = new ArrayList<>();
                for (Element panel = first;
                        panel != null && !panel.is(LABEL_ROWS);
                        panel = panel.nextElementSibling()) {
                    if (panel.is(PANELS)) {
                        panels.add(panel);
                    }
                }
                return panels;
            }
            wrapper = wrapper.parent();
        }
        return List.of();
    }

    private static Element bold(Element label) {
        return new Element("p").appendChild(new Element("strong").text(label.text()));
    }
}
