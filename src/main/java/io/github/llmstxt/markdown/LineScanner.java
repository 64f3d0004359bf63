package io.github.llmstxt.markdown;

import io.github.llmstxt.finding.Limit;
import java.util.Arrays;

/**
 * Walks text line by line, through lists, quotes and footnotes at any depth, and says which lines are code.
 *
 * <pre>{@code
 * for (LineScanner line = LineScanner.of(text, Indentation.FREE); line.next(); ) {
 *     if (!line.isCode()) { ... text.substring(line.content(), line.end()) ... }
 * }
 * }</pre>
 */
public final class LineScanner {
    public enum Kind {
        BLANK,
        /** The first line of a paragraph or table. */
        TEXT,
        /** A further line of one. */
        CONTINUATION,
        HEADING,
        /** Makes the paragraph above it a heading. */
        UNDERLINE,
        BREAK,
        FENCE_OPEN,
        FENCED,
        FENCE_CLOSE,
        INDENTED
    }

    private static final int QUOTE = -1;

    private final String text;
    private final boolean indentedCode;
    private final boolean free;
    /** For each open container, the columns that continue it, or {@link #QUOTE}. */
    private int[] containers = new int[4];

    private int depth;
    private int continued;
    private int start;
    private int end;
    private int content;
    private int column;
    private int margin;
    private Kind kind = Kind.BLANK;
    private char fenceMark;
    private int fenceLength;
    private int fenceIndent;

    LineScanner(String text, int from, Indentation indentation, boolean indentedCode) {
        this.text = text;
        this.end = from - 1;
        this.indentedCode = indentedCode;
        this.free = indentation == Indentation.FREE;
    }

    /** For a source, where a dialect's own blocks may indent their content: only fences count as code. */
    public static LineScanner of(String text, Indentation indentation) {
        return new LineScanner(text, 0, indentation, false);
    }

    /** For plain Markdown, where indented blocks are code too. */
    public static LineScanner plain(String text) {
        return new LineScanner(text, 0, Indentation.COMMONMARK, true);
    }

    /** Moves to the next line; false if there is none. */
    public boolean next() {
        start = end + 1;
        if (start >= text.length()) {
            return false;
        }
        end = Lines.end(text, start);
        content = start;
        column = 0;
        margin = 0;
        skipSpaces();
        continueContainers();
        kind = staysInFence() ? fencedKind() : openBlocks();
        return true;
    }

    /** Passes over everything up to the end of the line that holds an offset, unseen. */
    public void skipTo(int offset) {
        if (offset > end) {
            end = Lines.end(text, offset);
        }
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the line is code, or a fence around it. */
    public boolean isCode() {
        return kind.compareTo(Kind.FENCE_OPEN) >= 0;
    }

    public int start() {
        return start;
    }

    /** The offset of the first visible character after the marks of lists and quotes. */
    public int content() {
        return content;
    }

    /** The offset of the line feed, or the text's length. */
    public int end() {
        return end;
    }

    /** How many list items, quotes and footnotes hold the line. */
    public int depth() {
        return depth;
    }

    /** How many of the previous line's containers this one continues by its own marks or indentation. */
    int continued() {
        return continued;
    }

    /** The columns by which the outermost list item's further lines are indented. */
    int outerWidth() {
        return containers[0];
    }

    private void continueContainers() {
        for (continued = 0; continued < depth; continued++) {
            int width = containers[continued];
            if (width == QUOTE) {
                if (Lines.at(text, content) != '>' || isIndented()) {
                    return;
                }
                passQuoteMark();
            } else if (content < end) {
                if (column - margin < width) {
                    return;
                }
                margin += width;
            }
        }
    }

    private boolean staysInFence() {
        if ((kind != Kind.FENCE_OPEN && kind != Kind.FENCED) || continued < depth) {
            return false;
        }
        // A fence that is indented this far is in some indented block, and cannot outlive it.
        return free || fenceIndent < Lines.TAB || content == end || column - margin >= Lines.TAB;
    }

    private Kind fencedKind() {
        int deepest = fenceIndent < Lines.TAB ? Lines.TAB : fenceIndent + Lines.TAB;
        boolean closes =
                (free || column - margin < deepest) && Markers.closesFence(text, content, fenceMark, fenceLength);
        return closes ? Kind.FENCE_CLOSE : Kind.FENCED;
    }

    private Kind openBlocks() {
        boolean inParagraph = kind == Kind.TEXT || kind == Kind.CONTINUATION;
        int before = depth;
        depth = continued;
        while (content < end && !isIndented() && openContainer(inParagraph && depth == before)) {
            inParagraph = false;
        }
        Kind leaf = leaf(inParagraph, depth == before);
        if (leaf == Kind.CONTINUATION) {
            depth = before;
        }
        return leaf;
    }

    private Kind leaf(boolean inParagraph, boolean inSameContainer) {
        if (content == end) {
            return Kind.BLANK;
        }
        if (isIndented()) {
            return inParagraph ? Kind.CONTINUATION : Kind.INDENTED;
        }
        fenceLength = Markers.fenceLength(text, content);
        if (fenceLength > 0) {
            fenceMark = text.charAt(content);
            fenceIndent = column - margin;
            return Kind.FENCE_OPEN;
        }
        if (Markers.headingLevel(text, content) > 0) {
            return Kind.HEADING;
        }
        if (inParagraph && inSameContainer && Markers.isUnderline(text, content)) {
            return Kind.UNDERLINE;
        }
        if (Markers.isThematicBreak(text, content)) {
            return Kind.BREAK;
        }
        return inParagraph ? Kind.CONTINUATION : Kind.TEXT;
    }

    private boolean openContainer(boolean inParagraph) {
        if (depth > Limit.NESTING.value()) {
            return false;
        }
        if (text.charAt(content) == '>') {
            passQuoteMark();
            return push(QUOTE);
        }
        int footnoteEnd = Markers.footnoteMarkerEnd(text, content);
        if (footnoteEnd > 0) {
            int width = (free ? column - margin : 0) + Lines.TAB;
            passMarker(footnoteEnd);
            margin = column;
            return push(width);
        }
        int markerEnd = Markers.listMarkerEnd(text, content);
        if (markerEnd < 0 || (inParagraph && !Markers.startsListInParagraph(text, content))) {
            return false;
        }
        int outer = margin;
        int afterMarker = column + markerEnd - content;
        passMarker(markerEnd);
        margin = content == end || (column - afterMarker > Lines.TAB && !free) ? afterMarker + 1 : column;
        return push(margin - outer);
    }

    private boolean push(int width) {
        if (depth == containers.length) {
            containers = Arrays.copyOf(containers, depth * 2);
        }
        containers[depth++] = width;
        return true;
    }

    private boolean isIndented() {
        return indentedCode && column - margin >= Lines.TAB;
    }

    private void passQuoteMark() {
        margin = column + (Lines.isSpace(Lines.at(text, content + 1)) ? 2 : 1);
        passMarker(content + 1);
    }

    private void passMarker(int markerEnd) {
        column += markerEnd - content;
        content = markerEnd;
        skipSpaces();
    }

    private void skipSpaces() {
        while (content < end && Lines.isSpace(text.charAt(content))) {
            column = Lines.advance(column, text.charAt(content++));
        }
    }
}
