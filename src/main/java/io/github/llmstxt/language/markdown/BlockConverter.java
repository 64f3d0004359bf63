package io.github.llmstxt.language.markdown;

import io.github.llmstxt.language.markdown.LineScanner.IndentedCode;
import io.github.llmstxt.language.markdown.LineScanner.Kind;
import io.github.llmstxt.language.markdown.Reading.Parent;
import java.util.Optional;
import java.util.regex.Matcher;

/** Converts the blocks that a {@link LineScanner} finds in one passage. Each starts in the output's first column. */
final class BlockConverter {
    private final Reading reading;
    private final String text;
    private final Indentation indentation;
    private final Parent parent;
    private final boolean freeIndent;
    private final Output out;
    private final InlineScanner inline;
    private final LineScanner line;
    /** The line above the next block, where it matters: blank, a definition, or the end of some other block. */
    private Kind above = Kind.BREAK;

    private boolean inTable;
    /** Where the latest paragraph ends; at first, so far back that no line follows it directly. */
    private int paragraphEnd = -2;

    BlockConverter(Reading reading) {
        this.reading = reading;
        this.text = reading.text;
        this.indentation = reading.dialect.indentation();
        this.parent = reading.parent;
        this.freeIndent = indentation == Indentation.FREE || parent == Parent.ELEMENT;
        this.out = new Output(text.length() + text.length() / 8);
        this.inline = new InlineScanner(reading, out, freeIndent);
        this.line = reading.lines();
    }

    String convert() {
        for (int start = 0; start < text.length(); ) {
            int first = Lines.skipSpaces(text, start);
            if (Lines.at(text, first) == '\n') {
                out.endBlock();
                inTable = false;
                above = Kind.BLANK;
                start = first + 1;
            } else if (Lines.at(text, start - 1) != '\n') {
                // The list item or quote before this ended in mid-line, at an element that closes outside it.
                out.endBlock();
                above = Kind.BREAK;
                start = paragraph(first);
            } else {
                int written = out.length();
                start = block(start, first);
                if (out.length() > written) {
                    reading.conversion.context().landmarks().text();
                }
            }
        }
        return out.toString();
    }

    private int block(int start, int first) {
        // An element that became a block may have cut a paragraph short. What is left of that paragraph is no code.
        line.with(start <= paragraphEnd ? IndentedCode.IN_ELEMENT : reading.indentedCode())
                .restartAt(start, start == paragraphEnd + 1 ? Kind.TEXT : above)
                .next();
        above = Kind.BREAK;
        if (line.kind() == Kind.INDENTED && line.depth() == 0) {
            return indentedCode(start);
        }
        for (BlockRule rule : reading.dialect.blockRules(text.charAt(first))) {
            Matcher opener = rule.match(text, first);
            if (opener != null) {
                Block block = new Block(reading, start, opener);
                rendered(rule.renderer().apply(block));
                return block.end();
            }
        }
        int end = line.depth() > 0 ? Container.convert(reading, out, line) : leaf(start, first);
        if (end >= 0) {
            inTable = false;
            return end;
        }
        inTable |= Markers.isTableDelimiter(text, first) || (first > paragraphEnd && startsTable(first));
        return inTable || text.charAt(first) == '|' ? oneLine(first, InlineScanner.Shape.ROW) : paragraph(first);
    }

    /** Converts a block that holds no others, and gives the offset after it; or -1 for a paragraph or a table. */
    private int leaf(int start, int first) {
        return switch (line.kind()) {
            case FENCE_OPEN -> fence(start, first);
            case UNDERLINE, BREAK -> verbatim(start, line.end());
            case HEADING -> {
                int written = out.length();
                Place place = reading.place(first);
                int end = oneLine(first, InlineScanner.Shape.HEADING);
                out.dropEmptyHeading();
                reading.conversion.noteHeading(out.since(written), place);
                yield end;
            }
            case DEFINITION -> {
                out.endBlock();
                above = Kind.DEFINITION;
                yield line.end() + 1;
            }
            default -> text.startsWith("$$", first) ? maths(start, first) : -1;
        };
    }

    private int indentedCode(int start) {
        int end = line.end();
        while (line.next() && line.depth() == 0 && (line.kind() == Kind.INDENTED || line.kind() == Kind.BLANK)) {
            end = line.kind() == Kind.BLANK ? end : line.end();
        }
        // It becomes a fence where the output could read it otherwise: after a list, or with its tabs at new columns.
        boolean keepsMeaning = parent == Parent.PAGE
                || (parent == Parent.CONTAINER
                        && indentation == Indentation.COMMONMARK
                        && Lines.find(text, '\t', start, end) < 0);
        if (keepsMeaning && !out.isEmpty() && !out.mayAbsorbIndented()) {
            out.append(text, start, end);
        } else {
            out.append(Markup.fence("", Lines.dedent(text, start, end, Lines.TAB)));
        }
        out.endLine();
        return end + 1;
    }

    private int fence(int start, int first) {
        int length = Lines.runEnd(text, first) - first;
        int indent = Lines.width(text, start, first);
        int codeStart = Lines.next(text, first);
        int codeEnd = codeStart;
        while (line.next() && line.kind() == Kind.FENCED) {
            codeEnd = Math.min(line.end() + 1, text.length());
        }
        if (parent == Parent.RULE && Lines.skipWhitespace(text, first + length) == text.length()) {
            // A stray closing fence at the end of a tab or an admonition.
            return text.length();
        }
        // Where indentation is free, code that starts left of its fence keeps its own shape.
        boolean keepsShape = indent > 0 && (freeIndent || indentation == Indentation.FOUR_COLUMNS);
        int columns = keepsShape ? Math.min(indent, Lines.commonIndent(text, codeStart, codeEnd)) : indent;
        CodeBlock block = new CodeBlock(
                text.substring(first, first + length),
                text.substring(first + length, Lines.end(text, first)),
                reading.passageAt(codeStart, Lines.dedent(text, codeStart, codeEnd, columns)),
                reading.place(first));
        Optional<String> rendered = reading.conversion.renderFence(block);
        if (rendered.isPresent()) {
            rendered(rendered.get());
        } else {
            out.append(reading.conversion.filter(block).toMarkdown());
            out.endLine();
        }
        return Lines.next(text, codeEnd);
    }

    private int maths(int start, int first) {
        int close = reading.lookahead.find("$$", first + 2, text.length());
        boolean isBlock = close > 0 && Lines.isBlank(text, close + 2) && Lines.find(text, '`', first, close) < 0;
        return isBlock ? verbatim(start, Lines.end(text, close)) : -1;
    }

    private int verbatim(int start, int end) {
        int columns = Math.min(Lines.indent(text, start), Lines.commonIndent(text, start, end));
        out.append(Lines.dedent(text, start, end, columns).stripLeading());
        out.endLine();
        return end + 1;
    }

    private void rendered(String blocks) {
        out.appendRendered(Lines.trim(blocks));
        out.endBlock();
        inTable = false;
    }

    private boolean startsTable(int first) {
        return Markers.isTableDelimiter(text, Lines.next(text, first));
    }

    /** A heading or a table row. */
    private int oneLine(int first, InlineScanner.Shape shape) {
        int at = first;
        do {
            at = inline.scan(at, Lines.end(text, at), shape);
        } while (Lines.at(text, at) != '\n');
        out.endLine();
        return at + 1;
    }

    private int paragraph(int first) {
        int written = out.length();
        int at = first;
        do {
            if (at > paragraphEnd) {
                paragraphEnd = line.with(reading.indentedCode())
                        .restartAt(Lines.end(text, at) + 1, Kind.TEXT)
                        .paragraphEnd();
            }
            at = inline.scan(at, paragraphEnd, InlineScanner.Shape.PARAGRAPH);
        } while (Lines.at(text, at) != '\n');
        out.endLine();
        if (Markers.isUnderline(text, at + 1)) {
            reading.conversion.noteHeading(out.since(written), reading.place(at));
        }
        return at + 1;
    }
}
