package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes tables, whose cells must each fit one line. */
final class Tables {
    private Tables() {}

    static String write(List<String> header, List<List<String>> rows) {
        int columns = header.size();
        boolean fits = true;
        for (List<String> row : rows) {
            columns = Math.max(columns, row.size());
            for (String cell : row) {
                fits &= fitsOneLine(cell);
            }
        }
        if (columns == 0) {
            return "";
        }
        if (!fits) {
            return labelledCells(header, rows);
        }
        StringBuilder table = new StringBuilder();
        appendRow(table, header, columns);
        table.append("\n|").append(" --- |".repeat(columns));
        for (List<String> row : rows) {
            appendRow(table.append('\n'), row, Math.max(1, row.size()));
        }
        return table.toString();
    }

    static String flatten(String blocks) {
        if (blocks.indexOf('\n') < 0 && !Markup.startsWithBlockMark(blocks)) {
            return blocks;
        }
        StringBuilder flat = new StringBuilder(blocks.length());
        boolean hardBreak = false;
        for (LineScanner line = LineScanner.plain(blocks); line.next(); ) {
            String text = flatLine(blocks, line);
            if (!text.isEmpty()) {
                boolean runsOn = line.kind() == LineScanner.Kind.CONTINUATION && !hardBreak;
                flat.append(flat.isEmpty() ? "" : runsOn ? " " : "<br>").append(text);
                hardBreak = blocks.startsWith("  ", line.end() - 2);
            }
        }
        return flat.toString();
    }

    static String cell(String blocks) {
        return escapePipes(flatten(blocks));
    }

    static String escapePipes(String line) {
        return line.indexOf('|') < 0 ? line : line.replace("\\|", "|").replace("|", "\\|");
    }

    private static String flatLine(String blocks, LineScanner line) {
        String content = blocks.substring(line.content(), line.end()).strip();
        return switch (line.kind()) {
            case BLANK, BREAK, UNDERLINE, FENCE_OPEN, FENCE_CLOSE -> "";
            case FENCED, INDENTED -> Markup.code(content);
            case HEADING ->
                Markup.bold(content.substring(Markers.headingLevel(content, 0)).strip());
            case CONTINUATION, DEFINITION, DIALECT -> content;
            case TEXT -> {
                String marks = blocks.substring(line.start(), line.content())
                        .replace('>', ' ')
                        .stripLeading();
                boolean isAlert = content.matches("\\[![A-Z]+]");
                yield isAlert
                        ? Names.humanize(content.substring(2, content.length() - 1)
                                        .toLowerCase(Locale.ROOT)) + ":"
                        : marks + content;
            }
        };
    }

    private static boolean fitsOneLine(String cell) {
        return cell.indexOf('\n') < 0 || !(cell.contains("```") || cell.contains("~~~") || cell.contains("\n| ---"));
    }

    private static void appendRow(StringBuilder table, List<String> cells, int columns) {
        table.append('|');
        for (int column = 0; column < columns; column++) {
            String cell = column < cells.size() ? cell(cells.get(column)) : "";
            table.append(' ').append(cell).append(cell.isEmpty() ? "|" : " |");
        }
    }

    private static String labelledCells(List<String> header, List<List<String>> rows) {
        StringJoiner blocks = new StringJoiner("\n\n");
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                String label = column < header.size() ? Markup.bold(flatten(header.get(column))) : "";
                String cell = row.get(column);
                boolean isPhrase = cell.indexOf('\n') < 0 && !Markup.startsWithBlockMark(cell);
                if (!cell.isEmpty()) {
                    blocks.add(isPhrase && !label.isEmpty() ? label + ": " + cell : Markup.blocks(label, cell));
                }
            }
        }
        return blocks.toString();
    }
}
