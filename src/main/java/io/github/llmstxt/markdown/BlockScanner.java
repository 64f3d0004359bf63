package io.github.llmstxt.markdown;

import io.github.llmstxt.markdown.Reading.Parent;
import java.util.Optional;
import java.util.regex.Matcher;

/** Converts one passage block by block. Every block starts in the first column of the output. */
final class BlockScanner {
    private final Reading reading;
    private final String text;
    private final Indentation indentation;
    private final Parent parent;
    private final boolean freeIndent;
    private final Output out;
    private final InlineScanner inline;
    private boolean afterBlank;
    private boolean inTable;
    /** Where the latest paragraph ends; at first, so far back that no line follows it directly. */
    private int paragraphEnd = -2;

    BlockScanner(Reading reading) {
        this.reading = reading;
        this.text = reading.text;
        this.indentation = reading.dialect.indentation();
        this.parent = reading.parent;
        this.freeIndent = indentation == Indentation.FREE || parent == Parent.ELEMENT;
        this.out = new Output(text.length() + text.length() / 8);
        this.inline = new InlineScanner(reading, out, freeIndent);
    }

    String scan() {
        for (int start = 0; start < text.length(); ) {
            int first = Lines.skipSpaces(text, start);
            boolean blank = Lines.at(text, first) == '\n';
            if (blank) {
                out.endBlock();
                inTable = false;
                start = first + 1;
            } else if (Lines.at(text, start - 1) != '\n') {
                // A container ended early, before an element that outlives it.
                out.endBlock();
                start = paragraph(first);
            } else {
                start = block(start, first);
            }
            afterBlank = blank;
        }
        return out.toString();
    }

    /** Whether a line in the middle of a paragraph starts something that CommonMark does not know. */
    static boolean startsDialectBlock(Reading reading, int first) {
        String text = reading.text;
        char trigger = text.charAt(first);
        for (BlockRule rule : reading.dialect.blockRules(trigger)) {
            if (rule.interruptsParagraph() && opener(rule, text, first).matches()) {
                return true;
            }
        }
        return trigger == '['
                && reading.dialect.indentation() == Indentation.FOUR_COLUMNS
                && Definitions.parse(text, first) != null;
    }

    private static Matcher opener(BlockRule rule, String text, int first) {
        return rule.opener().matcher(text).region(first, Lines.skipSpacesBack(text, Lines.end(text, first)));
    }

    private int block(int start, int first) {
        char trigger = text.charAt(first);
        if (startsIndentedCode(start, first)) {
            return indentedCode(start);
        }
        for (BlockRule rule : reading.dialect.blockRules(trigger)) {
            Matcher opener = opener(rule, text, first);
            if (opener.matches()) {
                Block block = new Block(reading, start, opener);
                rendered(rule.renderer().apply(block));
                return block.end();
            }
        }
        int end = Markers.isLetter(trigger) ? -1 : commonMarkBlock(start, first);
        if (end >= 0) {
            inTable = false;
            return end;
        }
        inTable |= Markers.isTableDelimiter(text, first) || (first > paragraphEnd && startsTable(first));
        return inTable || trigger == '|' ? oneLine(first, InlineScanner.Shape.ROW) : paragraph(first);
    }

    private int commonMarkBlock(int start, int first) {
        int fenceLength = Markers.fenceLength(text, first);
        if (fenceLength > 0) {
            return fence(start, first, fenceLength);
        }
        if (Markers.headingLevel(text, first) > 0) {
            int end = oneLine(first, InlineScanner.Shape.HEADING);
            out.dropEmptyHeading();
            return end;
        }
        if (text.charAt(first) == '>') {
            return Containers.quote(reading, out, start);
        }
        boolean underlines = start == paragraphEnd + 1 && Markers.isUnderline(text, first);
        if (underlines || Markers.isThematicBreak(text, first)) {
            return verbatim(start, Lines.end(text, first));
        }
        int markerEnd = Math.max(Markers.listMarkerEnd(text, first), Markers.footnoteMarkerEnd(text, first));
        if (markerEnd > 0) {
            return Containers.item(reading, out, start, markerEnd);
        }
        Destination definition = Definitions.parse(text, first);
        if (definition != null) {
            out.endBlock();
            return definition.end() + 1;
        }
        return text.startsWith("$$", first) ? maths(start, first) : -1;
    }

    private boolean startsIndentedCode(int start, int first) {
        if (indentation == Indentation.FREE || Lines.width(text, start, first) < Lines.TAB) {
            return false;
        }
        if (parent == Parent.ELEMENT) {
            return afterBlank && text.charAt(first) != '<' && Markers.fenceLength(text, first) == 0;
        }
        // SuperFences finds a fence at any indentation, and authors indent those in lists and admonitions loosely.
        boolean isLooseFence = indentation == Indentation.FOUR_COLUMNS
                && parent != Parent.PAGE
                && Markers.fenceLength(text, first) > 0;
        return start > paragraphEnd + 1 && !isLooseFence;
    }

    private int indentedCode(int start) {
        int end = start;
        for (int line = start; line < text.length(); line = Lines.next(text, line)) {
            if (!Lines.isBlank(text, line)) {
                if (Lines.indent(text, line) < Lines.TAB) {
                    break;
                }
                end = Lines.end(text, line);
            }
        }
        // Indentation marks code only while what precedes it, and the margin that its tabs count from, stay the same.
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

    private int fence(int start, int first, int length) {
        int indent = Lines.width(text, start, first);
        int codeStart = Lines.next(text, first);
        int codeEnd = codeStart;
        while (codeEnd < text.length() && !closesFence(codeEnd, first, length, indent)) {
            codeEnd = Lines.next(text, codeEnd);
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

    private boolean closesFence(int lineStart, int opener, int length, int openerIndent) {
        int first = Lines.skipSpaces(text, lineStart);
        if (!Markers.closesFence(text, first, text.charAt(opener), length)) {
            return false;
        }
        int margin = openerIndent < Lines.TAB ? 0 : openerIndent;
        return indentation == Indentation.FREE || Lines.width(text, lineStart, first) < margin + Lines.TAB;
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
        int at = first;
        do {
            if (at > paragraphEnd) {
                paragraphEnd = findParagraphEnd(at);
            }
            at = inline.scan(at, paragraphEnd, InlineScanner.Shape.PARAGRAPH);
        } while (Lines.at(text, at) != '\n');
        out.endLine();
        return at + 1;
    }

    private int findParagraphEnd(int from) {
        int end = Lines.end(text, from);
        while (end < text.length() && !interrupts(end + 1)) {
            end = Lines.end(text, end + 1);
        }
        return end;
    }

    private boolean interrupts(int start) {
        int first = Lines.skipSpaces(text, start);
        if (Lines.at(text, first) == '\n') {
            return true;
        }
        if (!freeIndent && Lines.width(text, start, first) >= Lines.TAB) {
            return indentation == Indentation.FOUR_COLUMNS && Markers.fenceLength(text, first) > 0;
        }
        return Markers.interruptsParagraph(text, first)
                || text.startsWith("$$", first)
                || startsDialectBlock(reading, first);
    }
}
