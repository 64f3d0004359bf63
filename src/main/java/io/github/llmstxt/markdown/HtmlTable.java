package io.github.llmstxt.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A {@code <table>} as a Markdown table. */
final class HtmlTable {
    private static final int WIDEST_SPAN = 50;

    private final List<List<String>> rows = new ArrayList<>();
    /** For each column, how many further rows a cell above still covers. */
    private final Map<Integer, Integer> covered = new HashMap<>();

    private final List<String> captions = new ArrayList<>();
    private boolean hasHeader;

    private HtmlTable() {}

    static String render(Element element) {
        HtmlTable table = new HtmlTable();
        table.addRows(element, 0);
        String caption = Markup.blocks(table.captions.toArray(String[]::new));
        if (table.rows.isEmpty()) {
            return caption;
        }
        List<String> header = table.hasHeader ? table.rows.remove(0) : List.of();
        return Markup.blocks(caption, Markup.table(header, table.rows));
    }

    /** Whatever is no row or cell, such as rows that code generates, is kept as text before the table. */
    private void addRows(Element group, int depth) {
        if (group.hasOwnText()) {
            captions.add(group.content());
            return;
        }
        for (Element child : group.children()) {
            if (child.name().equals("tr") && !child.hasOwnText()) {
                addRow(child, group.name().equals("thead"));
            } else if (depth == 0 && List.of("thead", "tbody", "tfoot").contains(child.name())) {
                addRows(child, depth + 1);
            } else {
                captions.add(child.render());
            }
        }
    }

    private void addRow(Element row, boolean inHead) {
        List<String> cells = new ArrayList<>();
        boolean allHeadings = true;
        for (Element cell : row.children()) {
            skipCovered(cells);
            allHeadings &= cell.name().equals("th");
            int below = span(cell, "rowspan", "rowSpan") - 1;
            String content = cell.render();
            for (int column = span(cell, "colspan", "colSpan"); column > 0; column--) {
                covered.put(cells.size(), below);
                cells.add(content);
                content = "";
            }
        }
        skipCovered(cells);
        hasHeader |= rows.isEmpty() && (inHead || allHeadings);
        rows.add(cells);
    }

    private void skipCovered(List<String> cells) {
        while (covered.getOrDefault(cells.size(), 0) > 0) {
            covered.merge(cells.size(), -1, Integer::sum);
            cells.add("");
        }
    }

    private static int span(Element cell, String... names) {
        return cell.attribute(names)
                .filter(number -> number.matches("[1-9]\\d{0,3}"))
                .map(number -> Math.min(WIDEST_SPAN, Integer.parseInt(number)))
                .orElse(1);
    }
}
