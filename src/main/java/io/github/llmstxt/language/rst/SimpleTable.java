package io.github.llmstxt.language.rst;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads a table whose columns are marked by runs of {@code =}. Follows docutils' {@code tableparser.py}. */
final class SimpleTable {
    private SimpleTable() {}

    static boolean isBorder(String line) {
        return isRule(line, '=') && line.indexOf(' ') > 0;
    }

    /** How many lines the table at the start takes. One that is never closed ends at a blank line. */
    static int length(SourceLines lines) {
        int borders = 1;
        int firstBlank = lines.size();
        for (int at = 1; at < lines.size(); at++) {
            if (lines.get(at).isEmpty()) {
                firstBlank = Math.min(firstBlank, at);
            } else if (isRule(lines.get(at), '=')
                    && (++borders == 3 || lines.get(at + 1).isEmpty())) {
                return lines.get(at).length() == lines.get(0).length() ? at + 1 : Math.min(firstBlank, at + 1);
            }
        }
        return firstBlank;
    }

    static Optional<Block.Table> parse(SourceLines lines) {
        int last = lines.size() - 1;
        if (last < 2 || !isRule(lines.get(last), '=')) {
            return Optional.empty();
        }
        List<Integer> columns = starts(lines.get(0));
        Block.Table.checkSize(lines.size(), columns.size(), lines.place());
        List<List<SourceLines>> rows = new ArrayList<>();
        int headerRows = 0;
        int rowStart = 1;
        for (int at = 1; at <= last; at++) {
            String line = lines.get(at);
            boolean rule = isRule(line, '=')
                    || (isRule(line, '-') && line.length() == lines.get(0).length());
            if (rule || (!line.isEmpty() && SourceLines.indentOf(line) < columns.get(1))) {
                SourceLines row = lines.slice(rowStart, at);
                if (!row.isBlank()) {
                    rows.add(cells(row, columns, rule ? starts(line) : columns));
                }
                rowStart = rule ? at + 1 : at;
                headerRows = at < last && isRule(line, '=') ? rows.size() : headerRows;
            }
        }
        return Optional.of(new Block.Table(rows, headerRows));
    }

    /** {@code spans} are the columns that start a cell in this row. */
    private static List<SourceLines> cells(SourceLines row, List<Integer> columns, List<Integer> spans) {
        List<String> padded = row.text().stream().map(Columns::pad).toList();
        List<SourceLines> cells = new ArrayList<>(Collections.nCopies(columns.size(), row.slice(0, 0)));
        int to = Integer.MAX_VALUE;
        for (int i = columns.size() - 1; i >= 0; i--) {
            int from = columns.get(i);
            if (Collections.binarySearch(spans, from) >= 0) {
                int end = to;
                List<String> text = padded.stream()
                        .map(line -> Columns.cut(line, from, end))
                        .toList();
                cells.set(i, new SourceLines(row.file(), row.firstLine(), text).dedented());
                to = from;
            }
        }
        return cells;
    }

    private static List<Integer> starts(String rule) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < rule.length(); i++) {
            if (rule.charAt(i) != ' ' && (i == 0 || rule.charAt(i - 1) == ' ')) {
                starts.add(i);
            }
        }
        return starts;
    }

    private static boolean isRule(String line, char mark) {
        return !line.isEmpty()
                && line.charAt(0) == mark
                && line.charAt(line.length() - 1) == mark
                && line.chars().allMatch(c -> c == mark || c == ' ');
    }
}
