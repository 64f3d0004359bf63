package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.language.markdown.Reading.Parent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says what each line of Markdown is, through lists, quotes and footnotes at any depth. Whatever needs to know where
 * code and blocks are asks this class, so that all agree.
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
        /** A link definition, with all its lines. Found only by a scanner that has a dialect. */
        DEFINITION,
        /** A line that one of the dialect's {@link BlockRule}s matches. */
        DIALECT,
        FENCE_OPEN,
        FENCED,
        FENCE_CLOSE,
        INDENTED
    }

    /** When four columns of indentation make a line code. */
    enum IndentedCode {
        ALWAYS,
        /** HTML is indented at will, so in an element only text after a blank line can be code. */
        IN_ELEMENT,
        NEVER
    }

    static final int QUOTE = -1;

    private final String text;
    private final Indentation indentation;
    private final @Nullable Dialect dialect;
    private final Parent parent;
    private IndentedCode indentedCode = IndentedCode.NEVER;
    /** For each open container, the columns that continue it, or {@link #QUOTE}. */
    private int[] containers = new int[4];

    private int depth;
    private int continued;
    private int start;
    private int end;
    private int content;
    private int column;
    private int margin;
    private Kind kind = Kind.BREAK;
    private boolean inIndentedCode;
    private boolean inEmptyItem;
    private char fenceMark;
    private int fenceLength;
    private int fenceIndent;

    LineScanner(String text, Indentation indentation, @Nullable Dialect dialect, Parent parent) {
        this.text = text;
        this.end = -1;
        this.indentation = indentation;
        this.dialect = dialect;
        this.parent = parent;
    }

    /** For a pass over a source, before the dialect's own blocks are known: only fences count as code. */
    public static LineScanner of(String text, Indentation indentation) {
        return new LineScanner(text, indentation, null, Parent.PAGE);
    }

    /** For a source as its conversion reads it. */
    public static LineScanner of(String text, Dialect dialect) {
        return new LineScanner(text, dialect.indentation(), dialect, Parent.PAGE).with(IndentedCode.ALWAYS);
    }

    /** For plain Markdown, such as a converted page. */
    public static LineScanner plain(String text) {
        return of(text, Indentation.COMMONMARK).with(IndentedCode.ALWAYS);
    }

    /** Whether the first line of a text opens a fence, at any indentation. */
    public static boolean opensFence(String text) {
        return Markers.fenceLength(text, Lines.skipSpaces(text, 0)) > 0;
    }

    /** Applies from the next line on. */
    LineScanner with(IndentedCode rule) {
        indentedCode = indentation == Indentation.FREE ? IndentedCode.NEVER : rule;
        return this;
    }

    /** Makes the line at an offset the next one, outside any container and below a line of that kind. */
    LineScanner restartAt(int lineStart, Kind above) {
        end = lineStart - 1;
        kind = above;
        depth = 0;
        inIndentedCode = false;
        return this;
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
        inEmptyItem = false;
        kind = staysInFence() ? fencedKind() : openBlocks();
        inIndentedCode = kind == Kind.INDENTED || (inIndentedCode && kind == Kind.BLANK);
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

    /** The columns by which the outermost list item's further lines are indented, or {@link #QUOTE}. */
    int outerWidth() {
        return containers[0];
    }

    /** Whether the line starts four or more columns into its container, be it code or not. */
    boolean isIndented() {
        return column - margin >= Lines.TAB;
    }

    /** The column at which the code of an {@link Kind#INDENTED} line starts. */
    int codeColumn() {
        return codeColumn(depth);
    }

    /** Where the paragraph that holds this line ends. The scanner stays put. */
    int paragraphEnd() {
        if (Lines.at(text, end + 1) == '\n') {
            return end;
        }
        LineScanner below = new LineScanner(text, indentation, dialect, parent).with(indentedCode);
        below.restartAt(end + 1, Kind.TEXT);
        below.containers = Arrays.copyOf(containers, containers.length);
        below.depth = depth;
        int last = end;
        while (below.nextContinuesParagraph()) {
            last = below.end;
        }
        return last;
    }

    /** Moves to the next line, and says whether it is more of the paragraph above. A table row or a formula is not. */
    boolean nextContinuesParagraph() {
        return next()
                && kind == Kind.CONTINUATION
                && (isTooDeepForBlock(continued) || !(text.charAt(content) == '|' || text.startsWith("$$", content)));
    }

    private void continueContainers() {
        for (continued = 0; continued < depth; continued++) {
            int width = containers[continued];
            if (width == QUOTE) {
                if (Lines.at(text, content) != '>' || isTooDeepForBlock(continued)) {
                    return;
                }
                passQuoteMark();
            } else if (content == end ? inEmptyItem && continued == depth - 1 : column - margin < width) {
                return;
            } else if (content < end) {
                margin += width;
            }
        }
    }

    private boolean staysInFence() {
        if ((kind != Kind.FENCE_OPEN && kind != Kind.FENCED) || continued < depth) {
            return false;
        }
        // Where only fences count, an indented one may be part of an indented block. It then ends with that block.
        boolean mayBeInBlock = indentedCode == IndentedCode.NEVER && !isFree() && fenceIndent >= Lines.TAB;
        return !mayBeInBlock || content == end || isIndented();
    }

    private Kind fencedKind() {
        int deepest = fenceIndent < Lines.TAB ? Lines.TAB : fenceIndent + Lines.TAB;
        boolean closes =
                (isFree() || column - margin < deepest) && Markers.closesFence(text, content, fenceMark, fenceLength);
        return closes ? Kind.FENCE_CLOSE : Kind.FENCED;
    }

    private Kind openBlocks() {
        // Like a paragraph, a dialect's block may go on in a line that lacks its container's marks.
        boolean inParagraph = isInParagraph() || (kind == Kind.DIALECT && continued < depth);
        int before = depth;
        depth = continued;
        inIndentedCode &= depth == before;
        while (content < end && !isTooDeepForBlock(depth) && openContainer(inParagraph && depth == before)) {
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
        if (isTooDeepForBlock(depth)) {
            return inParagraph ? Kind.CONTINUATION : Kind.INDENTED;
        }
        if (opensDialectBlock(inParagraph)) {
            return Kind.DIALECT;
        }
        if (Markers.isLetter(text.charAt(content))) {
            return inParagraph ? Kind.CONTINUATION : Kind.TEXT;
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
        Destination definition = dialect == null ? null : Definitions.parse(text, content);
        if (definition != null && (!inParagraph || definitionEndsParagraph())) {
            skipTo(definition.end());
            return Kind.DEFINITION;
        }
        return inParagraph ? Kind.CONTINUATION : Kind.TEXT;
    }

    /** Python-Markdown finds a definition anywhere. Others find none below prose, but do below a tag, row or formula. */
    private boolean definitionEndsParagraph() {
        int last = Lines.skipSpacesBack(text, start - 1) - 1;
        return indentation == Indentation.FOUR_COLUMNS
                || ">}|$".indexOf(Lines.at(text, last)) >= 0
                || text.startsWith("::", last - 1);
    }

    private boolean opensDialectBlock(boolean inParagraph) {
        List<BlockRule> rules = dialect == null ? List.of() : dialect.blockRules(text.charAt(content));
        if (rules.isEmpty()) {
            return false;
        }
        for (BlockRule rule : rules) {
            if ((rule.interruptsParagraph() || !inParagraph) && rule.match(text, content) != null) {
                if (rule.indentsContent()) {
                    push(column - margin + Lines.TAB);
                }
                return true;
            }
        }
        return false;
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
            int width = (isFree() ? column - margin : 0) + Lines.TAB;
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
        margin = content == end || (column - afterMarker > Lines.TAB && !isFree()) ? afterMarker + 1 : column;
        inEmptyItem = content == end && indentation == Indentation.COMMONMARK;
        return push(margin - outer);
    }

    private boolean push(int width) {
        if (depth == containers.length) {
            containers = Arrays.copyOf(containers, depth * 2);
        }
        containers[depth++] = width;
        return true;
    }

    /** Whether indentation keeps the line from starting a block inside that many containers. */
    boolean isTooDeepForBlock(int level) {
        if (indentedCode == IndentedCode.NEVER || column < codeColumn(level)) {
            return false;
        }
        if (inIndentedCode) {
            return true;
        }
        boolean isFence = Markers.fenceLength(text, content) > 0;
        if (indentedCode == IndentedCode.IN_ELEMENT && level == 0) {
            return kind == Kind.BLANK && text.charAt(content) != '<' && !isFence;
        }
        // SuperFences finds a fence at any indentation, and authors indent those in lists and admonitions loosely.
        boolean isLooseFence = isFence
                && indentation == Indentation.FOUR_COLUMNS
                && (level > 0 || parent != Parent.PAGE || isInParagraph());
        return !isLooseFence && (kind != Kind.DEFINITION || Definitions.parse(text, content) == null);
    }

    /** Python-Markdown indents a list item's content by four columns, however narrow its marker is. */
    private int codeColumn(int level) {
        int width = indentation == Indentation.FOUR_COLUMNS && level > 0 ? containers[level - 1] : QUOTE;
        return margin + Lines.TAB + (width == QUOTE ? 0 : Math.max(0, Lines.TAB - width));
    }

    private boolean isInParagraph() {
        return kind == Kind.TEXT || kind == Kind.CONTINUATION;
    }

    private boolean isFree() {
        return indentation == Indentation.FREE;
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
