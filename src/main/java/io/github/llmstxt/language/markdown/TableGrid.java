package io.github.llmstxt.language.markdown;

import java.util.ArrayList;
import java.util.List;

/** The cells of an HTML table by row and column, with empty ones where another cell reaches in. */
public final class TableGrid {
    /** Spans are repeated as empty cells, so a small page must not be able to ask for millions. */
    private static final int WIDEST = 64;

    private final List<List<String>> rows = new ArrayList<>();
    private final int[] takenUntilRow = new int[WIDEST];

    /** A cell's Markdown, with its {@code colspan} and {@code rowspan} as written. */
    public record Cell(String content, String columns, String rows) {}

    public void addRow(List<Cell> cells) {
        List<String> row = new ArrayList<>();
        for (Cell cell : cells) {
            skipTaken(row);
            int first = row.size();
            row.add(cell.content());
            for (int column = first; column < Math.min(first + span(cell.columns()), WIDEST); column++) {
                takenUntilRow[column] = rows.size() + span(cell.rows());
                if (column > first) {
                    row.add("");
                }
            }
        }
        skipTaken(row);
        rows.add(row);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public String write(boolean firstRowIsHeader) {
        return firstRowIsHeader && !rows.isEmpty()
                ? Markup.table(rows.get(0), rows.subList(1, rows.size()))
                : Markup.table(List.of(), rows);
    }

    private void skipTaken(List<String> row) {
        while (row.size() < WIDEST && takenUntilRow[row.size()] > rows.size()) {
            row.add("");
        }
    }

    private static int span(String written) {
        return !written.isEmpty() && written.matches("\\d{1,5}") ? Math.max(1, Integer.parseInt(written)) : 1;
    }
}
