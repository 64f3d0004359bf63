package io.github.llmstxt.language.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Splits reStructuredText into its outermost blocks. What is no valid construct is a paragraph, so no text is lost.
 * Follows docutils' {@code states.py}.
 */
final class BlockParser {
    private static final int SHORTEST_RULE = 4;

    private final SourceLines lines;
    private final List<Block> blocks = new ArrayList<>();
    private int at;

    private BlockParser(SourceLines lines) {
        this.lines = lines;
    }

    static List<Block> parse(SourceLines lines) {
        BlockParser parser = new BlockParser(lines);
        while (parser.at < lines.size()) {
            parser.next();
        }
        return parser.blocks;
    }

    private void next() {
        String line = lines.get(at);
        if (line.isBlank()) {
            at++;
        } else if (line.charAt(0) == ' ') {
            blocks.add(new Block.Quote(indented(1).dedented()));
        } else if (Markers.starts(line, "..")) {
            boolean emptyComment = line.length() == 2 && lines.get(at + 1).isEmpty();
            if (emptyComment) {
                at++;
            } else {
                blocks.add(ExplicitMarkup.parse(hanging(2)));
            }
        } else if (Markers.starts(line, "__")) {
            blocks.add(ExplicitMarkup.target("", hanging(2).unwrapped()));
        } else if (Markers.starts(line, ">>>")) {
            blocks.add(new Block.Literal(untilBlank().joined(), "pycon"));
        } else if (!listItem(line)
                && !field(line)
                && !commandOption(line)
                && !lineBlock()
                && !table()
                && !heading(line)) {
            text(line);
        }
    }

    private boolean listItem(String line) {
        Markers.ListMarker marker = Markers.listMarker(line).orElse(null);
        if (marker == null) {
            return false;
        }
        String next = lines.get(at + 1);
        // "A. Einstein was" starts a paragraph, and "1. Title" may be underlined.
        boolean runsOn = !next.isEmpty()
                && next.charAt(0) != ' '
                && Markers.listMarker(next).isEmpty();
        if (runsOn && marker.number() != Block.Item.BULLET) {
            return false;
        }
        String first = line.substring(marker.width());
        at++;
        SourceLines rest = indented(1);
        int shared = rest.text().stream()
                .filter(text -> !text.isEmpty())
                .mapToInt(SourceLines::indentOf)
                .min()
                .orElse(0);
        blocks.add(new Block.Item(
                marker.number(),
                rest.dedented(first.isEmpty() ? shared : Math.min(shared, marker.width()))
                        .after(first)));
        return true;
    }

    private boolean field(String line) {
        int nameEnd = Markers.fieldNameEnd(line);
        if (nameEnd > 0) {
            blocks.add(new Block.Field(line.substring(1, nameEnd), hanging(nameEnd + 1)));
        }
        return nameEnd > 0;
    }

    private boolean commandOption(String line) {
        Optional<String> options = Markers.commandOptions(line)
                .filter(found ->
                        found.length() < line.length() || lines.get(at + 1).startsWith(" "));
        options.ifPresent(found -> blocks.add(new Block.Definition("``" + found + "``", hanging(found.length()))));
        return options.isPresent();
    }

    private boolean lineBlock() {
        int start = at;
        List<String> verses = new ArrayList<>();
        while (Markers.starts(lines.get(at), "|")) {
            int first = at++;
            while (lines.get(at).startsWith(" ")) {
                at++;
            }
            verses.add(lines.slice(first, at).unwrapped().substring(1).strip());
        }
        if (at > start) {
            blocks.add(new Block.LineBlock(new SourceLines(lines.file(), lines.firstLine() + start, verses)));
        }
        return at > start;
    }

    private boolean table() {
        SourceLines text;
        Optional<Block.Table> table;
        if (GridTable.isBorder(lines.get(at))) {
            text = untilBlank();
            table = GridTable.parse(text);
        } else if (SimpleTable.isBorder(lines.get(at))) {
            text = lines.slice(at, at + SimpleTable.length(lines.from(at)));
            at += text.size();
            table = SimpleTable.parse(text);
        } else {
            return false;
        }
        blocks.add(table.isPresent() ? table.get() : new Block.Literal(text.joined(), "text"));
        return true;
    }

    private boolean heading(String line) {
        String next = lines.get(at + 1);
        int number = lines.firstLine() + at;
        if (Markers.isAdornment(line)) {
            if (next.isEmpty() && line.length() >= SHORTEST_RULE) {
                blocks.add(new Block.Transition());
                at++;
                return true;
            }
            if (underlines(line, next.strip()) && lines.get(at + 2).equals(line)) {
                blocks.add(new Block.Heading(next.strip(), line.substring(0, 1).repeat(2), number + 1));
                at += 3;
                return true;
            }
        }
        if (underlines(next, line)) {
            blocks.add(new Block.Heading(line, next.substring(0, 1), number));
            at += 2;
            return true;
        }
        return false;
    }

    private static boolean underlines(String rule, String title) {
        return !title.isEmpty()
                && Markers.isAdornment(rule)
                && rule.length() >= Math.min(SHORTEST_RULE, title.codePointCount(0, title.length()));
    }

    private void text(String line) {
        int start = at++;
        if (lines.get(at).startsWith(" ") && !line.endsWith("::")) {
            blocks.add(new Block.Definition(line, indented(1).dedented()));
            return;
        }
        while (!lines.get(at).isEmpty() && lines.get(at).charAt(0) != ' ') {
            at++;
        }
        String text = lines.slice(start, at).unwrapped();
        boolean introducesCode = text.endsWith("::") && !text.endsWith("\\::");
        if (introducesCode) {
            boolean keepsColon = text.length() > 2 && text.charAt(text.length() - 3) != ' ';
            text = text.substring(0, text.length() - (keepsColon ? 1 : 2)).strip();
        }
        if (!text.isEmpty()) {
            blocks.add(new Block.Paragraph(text, lines.firstLine() + start));
        }
        if (introducesCode) {
            literal();
        }
    }

    private void literal() {
        SourceLines code = indented(1).dedented().trimmed();
        String first = lines.get(at);
        if (code.size() == 0 && !first.isEmpty() && Markers.isPunctuation(first.charAt(0)) && !first.startsWith("..")) {
            int start = at;
            while (lines.get(at).startsWith(first.substring(0, 1))) {
                at++;
            }
            code = lines.slice(start, at);
        }
        if (code.size() > 0) {
            blocks.add(new Block.Literal(code.joined(), ""));
        }
    }

    /** The rest of this line after a mark, and the indented lines below it. */
    private SourceLines hanging(int markWidth) {
        String first = lines.get(at++).substring(markWidth).strip();
        return indented(1).dedented().after(first);
    }

    private SourceLines indented(int columns) {
        int start = at;
        while (at < lines.size() && (lines.get(at).isEmpty() || SourceLines.indentOf(lines.get(at)) >= columns)) {
            at++;
        }
        return lines.slice(start, at);
    }

    private SourceLines untilBlank() {
        int start = at;
        while (!lines.get(at).isEmpty()) {
            at++;
        }
        return lines.slice(start, at);
    }
}
