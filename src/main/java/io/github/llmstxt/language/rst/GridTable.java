package io.github.llmstxt.language.rst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Reads a table drawn with {@code +}, {@code -} and {@code |}, cell by cell. Follows docutils' {@code tableparser.py}.
 */
final class GridTable {
    private record Cell(int top, int left, int bottom, int right) {}

    private final SourceLines source;
    private final List<String> grid;
    private final List<Cell> cells = new ArrayList<>();

    /** For each column, the line down to which cells are known. */
    private final int[] covered;

    private GridTable(SourceLines source) {
        this.source = source;
        this.grid = source.text().stream().map(Columns::pad).toList();
        this.covered = new int[grid.get(0).length()];
    }

    static boolean isBorder(String line) {
        return line.startsWith("+-") && line.endsWith("-+") && line.chars().allMatch(c -> c == '+' || c == '-');
    }

    /** Empty if the lines do not divide into whole cells. */
    static Optional<Block.Table> parse(SourceLines lines) {
        GridTable table = new GridTable(lines);
        return lines.size() > 2 && table.trace() ? Optional.of(table.toBlock()) : Optional.empty();
    }

    private boolean trace() {
        int width = covered.length;
        if (grid.stream().anyMatch(line -> line.length() != width)) {
            return false;
        }
        for (int top = 0; top < grid.size() - 1; top++) {
            for (int left = 0; left < width - 1; left++) {
                if (covered[left] == top) {
                    Optional<Cell> cell = cellAt(top, left);
                    if (cell.isEmpty()) {
                        return false;
                    }
                    cells.add(cell.get());
                    Arrays.fill(covered, left, cell.get().right(), cell.get().bottom());
                }
            }
        }
        return true;
    }

    private Optional<Cell> cellAt(int top, int left) {
        for (int right = left + 1; right < covered.length && isHorizontal(at(top, right)); right++) {
            if (at(top, right) != '+') {
                continue;
            }
            for (int bottom = top + 1; bottom < grid.size() && isVertical(at(bottom, right)); bottom++) {
                if (!isVertical(at(bottom, left))) {
                    break;
                }
                if (at(bottom, right) == '+' && at(bottom, left) == '+' && isRuled(bottom, left, right)) {
                    return Optional.of(new Cell(top, left, bottom, right));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isRuled(int line, int left, int right) {
        int column = left;
        while (column < right && isHorizontal(at(line, column))) {
            column++;
        }
        return column == right;
    }

    private Block.Table toBlock() {
        int[] tops = cells.stream().mapToInt(Cell::top).distinct().sorted().toArray();
        int[] lefts = cells.stream().mapToInt(Cell::left).distinct().sorted().toArray();
        List<List<SourceLines>> rows = new ArrayList<>();
        int headerRows = 0;
        for (int top : tops) {
            headerRows = grid.get(top).startsWith("+=") ? rows.size() : headerRows;
            rows.add(new ArrayList<>(Collections.nCopies(lefts.length, source.slice(0, 0))));
        }
        for (Cell cell : cells) {
            List<String> text = grid.subList(cell.top() + 1, cell.bottom()).stream()
                    .map(line -> Columns.cut(line, cell.left() + 1, cell.right()))
                    .toList();
            rows.get(Arrays.binarySearch(tops, cell.top()))
                    .set(
                            Arrays.binarySearch(lefts, cell.left()),
                            new SourceLines(source.file(), source.firstLine() + cell.top() + 1, text).dedented());
        }
        return new Block.Table(rows, headerRows);
    }

    private char at(int line, int column) {
        return grid.get(line).charAt(column);
    }

    private static boolean isHorizontal(char c) {
        return c == '-' || c == '=' || c == '+';
    }

    private static boolean isVertical(char c) {
        return c == '|' || c == '+';
    }
}
