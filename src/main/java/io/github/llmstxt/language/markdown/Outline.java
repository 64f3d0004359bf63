package io.github.llmstxt.language.markdown;

/** The headings and paragraphs of plain Markdown, one after another. Code is passed over. */
final class Outline {
    enum Kind {
        HEADING,
        PARAGRAPH,
        ROW,
        CODE
    }

    private final String text;
    private final LineScanner line;
    private boolean hasLine;
    private boolean inTable;
    private String openFence = "";
    private Kind kind = Kind.CODE;
    private int start;
    private int content;
    private int contentEnd;
    private int end;
    private int level;
    private int depth;

    Outline(String text) {
        this.text = text;
        this.line = LineScanner.plain(text);
        this.hasLine = line.next();
    }

    /** Moves to the next block; false if there is none. */
    boolean next() {
        while (hasLine && (line.kind() == LineScanner.Kind.BLANK || line.kind() == LineScanner.Kind.BREAK)) {
            advance();
        }
        if (!hasLine) {
            return false;
        }
        start = line.start();
        content = line.content();
        end = line.end();
        contentEnd = end;
        depth = line.depth();
        inTable &= line.kind() == LineScanner.Kind.CONTINUATION;
        if (line.isCode()) {
            code();
        } else if (line.kind() == LineScanner.Kind.HEADING) {
            heading();
        } else {
            paragraph();
        }
        return true;
    }

    Kind kind() {
        return kind;
    }

    int start() {
        return start;
    }

    /** Where the text starts, after the marks of containers and of a heading. */
    int content() {
        return content;
    }

    int contentEnd() {
        return contentEnd;
    }

    int end() {
        return end;
    }

    int level() {
        return level;
    }

    int depth() {
        return depth;
    }

    String inline() {
        return text.substring(content, contentEnd);
    }

    /** The fence that the text has opened outside any container and not yet closed; or empty. */
    String openFence() {
        return openFence;
    }

    private void advance() {
        hasLine = line.next();
    }

    private void code() {
        kind = Kind.CODE;
        boolean opens = line.kind() == LineScanner.Kind.FENCE_OPEN && depth == 0;
        openFence = opens ? text.substring(content, Lines.runEnd(text, content)) : "";
        do {
            end = line.end();
            if (line.kind() == LineScanner.Kind.FENCE_CLOSE) {
                openFence = "";
            }
            advance();
        } while (hasLine && line.isCode() && line.kind() != LineScanner.Kind.FENCE_OPEN);
    }

    private void heading() {
        kind = Kind.HEADING;
        level = Markers.headingLevel(text, content);
        content = Math.min(Lines.skipSpaces(text, content + level), end);
        contentEnd = Math.max(content, Lines.skipSpacesBack(text, end));
        int hashes = contentEnd;
        while (hashes > content && text.charAt(hashes - 1) == '#') {
            hashes--;
        }
        if (Lines.isSpace(text.charAt(hashes - 1))) {
            contentEnd = Math.max(content, Lines.skipSpacesBack(text, hashes));
        }
        advance();
    }

    private void paragraph() {
        advance();
        inTable |= text.charAt(content) == '|' || (continues() && Markers.isTableDelimiter(text, line.content()));
        kind = inTable ? Kind.ROW : Kind.PARAGRAPH;
        while (!inTable && continues() && text.charAt(line.content()) != '|') {
            end = line.end();
            contentEnd = end;
            advance();
        }
        if (!inTable && hasLine && line.kind() == LineScanner.Kind.UNDERLINE) {
            kind = Kind.HEADING;
            level = text.charAt(line.content()) == '=' ? 1 : 2;
            end = line.end();
            advance();
        }
    }

    private boolean continues() {
        return hasLine && line.kind() == LineScanner.Kind.CONTINUATION;
    }
}
