package io.github.llmstxt.language.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;

/** Puts each tab's label, in bold, before its panel. */
final class Tabs {
    private static final Evaluator RADIO_LABELS = Themes.anyOf("input[type=radio] + label");
    private static final String NOT_IN_PAGE = "Note: This tab's text is not in the page's HTML.";

    /** Themes wrap the row of labels a few times before it meets the panels. */
    private static final int WRAPPERS = 3;

    private Tabs() {}

    static void flatten(Element root) {
        Map<Element, List<Element>> labelsByRow = new LinkedHashMap<>();
        for (Element label : root.select(Themes.TAB_LABELS)) {
            List<Element> labels = labelsByRow.computeIfAbsent(rowOf(label), row -> new ArrayList<>());
            if (labels.isEmpty() || !label.parents().contains(labels.get(labels.size() - 1))) {
                labels.add(label);
            }
        }
        labelsByRow.forEach((row, labels) -> {
            boolean holdsPanels = row.selectFirst(Themes.TAB_PANELS) != null;
            List<Element> panels = panelsAfter(holdsPanels ? labels.get(labels.size() - 1) : row, labelsByRow.keySet());
            if (!panels.isEmpty() && (!holdsPanels || isOneRun(labels))) {
                pair(labels, panels);
                (holdsPanels ? labels : List.of(row)).forEach(Chrome::erase);
            } else if (holdsPanels) {
                labels.forEach(label -> label.replaceWith(bold(List.of(label))));
            }
        });
        flattenRadios(root);
    }

    private static Element rowOf(Element label) {
        Element parent = Objects.requireNonNullElse(label.parent(), label);
        Element list = parent.nameIs("li") ? Objects.requireNonNullElse(parent.parent(), parent) : parent;
        return Objects.requireNonNullElse(label.closest("[role=tablist]"), list);
    }

    private static boolean isOneRun(List<Element> labels) {
        return IntStream.range(1, labels.size())
                .allMatch(
                        index -> labels.get(index).equals(labels.get(index - 1).nextElementSibling()));
    }

    /** The nearest panels after the row that are siblings, which leaves out those of tabs within tabs. */
    private static List<Element> panelsAfter(Element row, Set<Element> rows) {
        Element wrapper = row;
        for (int level = 0; level <= WRAPPERS && wrapper != null; level++) {
            Element next = wrapper.nextElementSibling();
            Element first = next == null ? null : next.selectFirst(Themes.TAB_PANELS);
            if (first != null) {
                return Stream.iterate(
                                first, panel -> panel != null && !rows.contains(panel), Element::nextElementSibling)
                        .filter(panel -> panel.is(Themes.TAB_PANELS))
                        .toList();
            }
            wrapper = wrapper.parent();
        }
        return List.of();
    }

    /** Ids pair them where there are any, since labels may share a panel, or have none until a click. */
    private static void pair(List<Element> labels, List<Element> panels) {
        Map<String, Element> panelsById = new LinkedHashMap<>();
        for (Element panel : panels) {
            for (String id :
                    (panel.id() + " " + panel.attr("aria-labelledby")).strip().split("\\s+", -1)) {
                panelsById.putIfAbsent(id, panel);
            }
        }
        panelsById.remove("");
        boolean hasIds = labels.stream().flatMap(Tabs::idsIn).anyMatch(panelsById::containsKey);
        Map<Element, List<Element>> labelsByPanel = new LinkedHashMap<>();
        List<Element> unpaired = new ArrayList<>();
        for (int index = 0; index < labels.size(); index++) {
            Element label = labels.get(index);
            Stream<Element> own =
                    hasIds ? idsIn(label).map(panelsById::get) : panels.stream().skip(index);
            own.filter(Objects::nonNull)
                    .findFirst()
                    .filter(panel -> panel.childNodeSize() > 0)
                    .map(panel -> labelsByPanel.computeIfAbsent(panel, unused -> new ArrayList<>()))
                    .orElse(unpaired)
                    .add(label);
        }
        unpaired.removeIf(label -> label.hasAttr("disabled") || label.hasClass("disabled"));
        if (!unpaired.isEmpty()) {
            panels.get(panels.size() - 1)
                    .after(new Element("div")
                            .appendChild(bold(unpaired))
                            .appendChild(new Element("p").text(NOT_IN_PAGE)));
        }
        labelsByPanel.forEach((panel, own) -> putBefore(panel, own));
    }

    private static Stream<String> idsIn(Element label) {
        return Stream.of("aria-controls", "href", "data-bs-target", "id")
                .map(name -> label.attr(name).replace("#", ""));
    }

    /** Tabs that need no script have each label before its panel, or all the labels before all the panels. */
    private static void flattenRadios(Element root) {
        List<Element> run = new ArrayList<>();
        for (Element label : root.select(RADIO_LABELS)) {
            run.add(label);
            Element next = label.nextElementSibling();
            if (next == null || !next.nameIs("input") || next.nextElementSibling() == null) {
                List<Element> panels = run.size() > 1 ? radioPanelsAfter(label) : List.of();
                for (int index = 0; index < run.size(); index++) {
                    Element own = run.get(index);
                    if (panels.size() == run.size()) {
                        putBefore(panels.get(index), List.of(own));
                        Chrome.erase(own);
                    } else {
                        own.replaceWith(bold(List.of(own)));
                    }
                }
                run.clear();
            }
        }
        run.forEach(label -> label.replaceWith(bold(List.of(label))));
    }

    private static List<Element> radioPanelsAfter(Element label) {
        List<Element> after = label.nextElementSiblings();
        List<Element> panels = after.size() == 1 ? after.get(0).children() : after;
        return panels.stream().allMatch(panel -> panel.is("div, section")) ? panels : List.of();
    }

    private static void putBefore(Element panel, List<Element> labels) {
        Element labelled = new Element("div");
        panel.replaceWith(labelled);
        labelled.appendChild(bold(labels)).appendChild(panel);
    }

    private static Element bold(List<Element> labels) {
        String text = labels.stream().map(Tabs::textOf).collect(Collectors.joining(", "));
        return new Element("p").appendChild(new Element("strong").text(text));
    }

    /** A label that is only an icon has its name in an attribute. */
    private static String textOf(Element label) {
        return Stream.of(
                        label.text(),
                        label.attr("aria-label"),
                        label.attr("title"),
                        label.select("img").attr("alt"))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
    }
}
