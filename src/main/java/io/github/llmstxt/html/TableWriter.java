package io.github.llmstxt.html;

import io.github.llmstxt.markdown.Markup;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** Lays a table's cells out on a grid, and writes it. */
final class TableWriter {
    /** Spans are repeated as empty cells, so a small page must not be able to ask for millions. */
    private static final int WIDEST_GRID = 64;

    private final Element table;
    private final BlockWriter blocks;

    private final List<Element> rows = new ArrayList<>();

    TableWriter(Element table, BlockWriter blocks) {
        this.table = table;
        this.blocks = blocks;

        for (Element part : table.children()) {
            (part.nameIs("tr") ? List.of(part) : part.children())
                    .stream().filter(row -> row.nameIs("tr")).forEach(rows::add);
        }
    }

    String write() {
        String caption = Markup.blocks(table.children().stream()
                .filter(part -> part.nameIs("caption"))
                .map(blocks::write)
                .toArray(String[]::new));
        List<List<String>> cells = grid().stream()
                .map(row -> row.stream().map(blocks::write).toList())
                .toList();
        if (cells.isEmpty() || !isHeader(rows.get(0))) {
            return Markup.blocks(caption, Markup.table(List.of(), cells));
        }
        return Markup.blocks(caption, Markup.table(cells.get(0), cells.subList(1, cells.size())));
    }

    private static boolean isHeader(Element row) {
        Element part = row.parent();
        return (part != null && part.nameIs("thead")) || row.children().stream().allMatch(cell -> cell.nameIs("th"));
    }

    /** Each row's cells by column, with empty ones where another cell reaches in. */
    private List<List<Element>> grid() {
        List<List<Element>> grid = new ArrayList<>();
        int[] takenUntilRow = new int[WIDEST_GRID];
        for (Element row : rows) {
            List<Element> cells = new ArrayList<>();
            for (Element cell : row.children()) {
                while (cells.size() < WIDEST_GRID && takenUntilRow[cells.size()] > grid.size()) {
                    cells.add(new Element("td"));
                }
                for (int i = 0; i == 0 || (i < span(cell, "colspan") && cells.size() < WIDEST_GRID); i++) {
                    if (cells.size() < WIDEST_GRID) {
                        takenUntilRow[cells.size()] = grid.size() + span(cell, "rowspan");
                    }
                    cells.add(i == 0 ? cell : new Element("td"));
                }
            }
            grid.add(cells);
        }
        return grid;
    }

    private static int span(Element cell, String attribute) {
        String value = cell.attr(attribute);
        return !value.isEmpty() && value.matches("\\d{1,5}") ? Math.max(1, Integer.parseInt(value)) : 1;
    }
}
