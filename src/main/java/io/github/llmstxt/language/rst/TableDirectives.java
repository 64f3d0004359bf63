package io.github.llmstxt.language.rst;

import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Converts drawn tables, list tables and CSV tables. Follows docutils' {@code directives/tables.py}. */
final class TableDirectives {
    private TableDirectives() {}

    /** Markdown has one header row, so several are joined column by column. */
    static String write(Block.Table table, SyntaxWriter writer) {
        List<String> header = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < table.rows().size(); row++) {
            List<SourceLines> sources = table.rows().get(row);
            Block.Table.checkSize(
                    table.rows().size(), sources.size(), sources.get(0).place());
            List<String> cells = sources.stream().map(writer::blocks).toList();
            if (row >= table.headerRows()) {
                rows.add(cells);
                continue;
            }
            header.addAll(Collections.nCopies(Math.max(0, cells.size() - header.size()), ""));
            for (int column = 0; column < cells.size(); column++) {
                header.set(column, (header.get(column) + " " + cells.get(column)).strip());
            }
        }
        return Markup.table(header, rows);
    }

    /** Content that is no list of lists stays what it is. */
    static String list(Directive directive, SyntaxWriter writer) {
        List<List<SourceLines>> rows =
                items(directive.body()).stream().map(TableDirectives::items).toList();
        String table = rows.isEmpty() || rows.stream().anyMatch(List::isEmpty)
                ? writer.blocks(directive.body())
                : write(new Block.Table(rows, directive.number("header-rows").orElse(0)), writer);
        return Markup.labelled(writer.inline(directive.head()), table);
    }

    private static List<SourceLines> items(SourceLines list) {
        List<SourceLines> items = new ArrayList<>();
        for (Block block : BlockParser.parse(list.dedented())) {
            if (block instanceof Block.Item item) {
                items.add(item.body());
            } else if (!(block instanceof Block.Comment)) {
                return List.of();
            }
        }
        return items;
    }

    static String csv(Directive directive, PageWriter page, SyntaxWriter writer) {
        if (directive.has("url")) {
            page.needsBuild("a table from a URL", directive.place());
        }
        String data = directive.has("file")
                ? page.read(directive.option("file"), directive, text -> text)
                : directive.body().joined();
        char delimiter = switch (directive.option("delim")) {
            case "" -> ',';
            case "tab" -> '\t';
            case "space" -> ' ';
            default -> directive.option("delim").charAt(0);
        };
        List<List<SourceLines>> rows = records(
                directive.option("header"),
                directive.option("header").indexOf(delimiter) < 0 ? ',' : delimiter,
                directive);
        int headerRows = rows.size() + directive.number("header-rows").orElse(0);
        rows.addAll(records(data, delimiter, directive));
        return Markup.labelled(writer.inline(directive.head()), write(new Block.Table(rows, headerRows), writer));
    }

    private static List<List<SourceLines>> records(String csv, char delimiter, Directive directive) {
        char quote = (directive.option("quote") + '"').charAt(0);
        List<List<SourceLines>> rows = new ArrayList<>();
        List<SourceLines> row = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at <= csv.length(); at++) {
            char c = at < csv.length() ? csv.charAt(at) : '\n';
            if (c == quote && quoted && at + 1 < csv.length() && csv.charAt(at + 1) == quote) {
                cell.append(csv.charAt(++at));
            } else if (c == quote && (quoted || cell.isEmpty())) {
                quoted = !quoted;
            } else if ((quoted && at < csv.length()) || (c != delimiter && c != '\n')) {
                cell.append(c == ' ' && cell.isEmpty() ? "" : c);
            } else if (c == delimiter || !row.isEmpty() || !cell.isEmpty()) {
                row.add(SourceLines.of(directive.file(), directive.line(), cell.toString())
                        .normalized());
                cell.setLength(0);
                if (c == '\n') {
                    rows.add(row);
                    row = new ArrayList<>();
                }
            }
        }
        return rows;
    }
}
