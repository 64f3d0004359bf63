package io.github.llmstxt.language.html;

import io.github.llmstxt.language.markdown.Markup;
import io.github.llmstxt.language.markdown.TableGrid;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** A built page's table as a Markdown table. */
final class TableWriter {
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
        TableGrid grid = new TableGrid();
        for (Element row : rows) {
            grid.addRow(row.children().stream()
                    .map(cell -> new TableGrid.Cell(blocks.write(cell), cell.attr("colspan"), cell.attr("rowspan")))
                    .toList());
        }
        return Markup.blocks(caption, grid.write(!rows.isEmpty() && isHeader(rows.get(0))));
    }

    private static boolean isHeader(Element row) {
        Element part = row.parent();
        return (part != null && part.nameIs("thead")) || row.children().stream().allMatch(cell -> cell.nameIs("th"));
    }
}
