package io.github.llmstxt.language.markdown;

import java.util.ArrayList;
import java.util.List;

/** A {@code <table>} as a Markdown table. */
final class HtmlTable {
    private final TableGrid grid = new TableGrid();
    private final List<String> captions = new ArrayList<>();
    private boolean hasHeader;

    private HtmlTable() {}

    static String render(Element element) {
        HtmlTable table = new HtmlTable();
        table.addRows(element, 0);
        String caption = Markup.blocks(table.captions.toArray(String[]::new));
        return Markup.blocks(caption, table.grid.write(table.hasHeader));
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
        List<Element> cells = row.children();
        hasHeader |= grid.isEmpty()
                && (inHead || cells.stream().allMatch(cell -> cell.name().equals("th")));
        grid.addRow(cells.stream()
                .map(cell -> new TableGrid.Cell(
                        cell.render(),
                        cell.attribute("colspan", "colSpan").orElse(""),
                        cell.attribute("rowspan", "rowSpan").orElse("")))
                .toList());
    }
}
