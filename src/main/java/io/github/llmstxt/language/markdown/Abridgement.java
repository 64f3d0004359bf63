package io.github.llmstxt.language.markdown;

/** Shortens plain Markdown for a small context window. */
final class Abridgement {
    private Abridgement() {}

    static String of(String markdown, Span[] spans) {
        return Lines.trim(withoutAsides(withoutImages(markdown, spans)));
    }

    private static String withoutImages(String markdown, Span[] spans) {
        Edits edits = new Edits(markdown);
        for (int i = 0; i < spans.length; i++) {
            if (spans[i].kind() == Span.Kind.IMAGE) {
                Span next = spans[Math.min(i + 1, spans.length - 1)];
                boolean fillsLink = next.start() == spans[i].start() - 1 && next.textEnd() == spans[i].end();
                Span dropped = fillsLink ? next : spans[i];
                // Spaces left at the start of a line could make code of what follows.
                boolean startsLine = Lines.at(markdown, dropped.start() - 1) <= ' ';
                edits.replace(
                        dropped.start(), startsLine ? Lines.skipSpaces(markdown, dropped.end()) : dropped.end(), "");
            }
        }
        return edits.apply();
    }

    private static String withoutAsides(String markdown) {
        StringBuilder kept = new StringBuilder(markdown.length());
        int asideDepth = 0;
        boolean afterBlank = false;
        boolean inIndentedCode = false;
        for (LineScanner line = LineScanner.plain(markdown); line.next(); ) {
            if (asideDepth > 0 && (line.continued() >= asideDepth || line.kind() == LineScanner.Kind.CONTINUATION)) {
                continue;
            }
            asideDepth = opensAside(markdown, line) ? line.depth() : 0;
            boolean blank = line.kind() == LineScanner.Kind.BLANK && Lines.isBlank(markdown, line.start());
            if (asideDepth == 0 && !(blank && afterBlank && !inIndentedCode)) {
                kept.append(line.isCode() ? markdown.substring(line.start(), line.end()) : tightened(markdown, line));
                kept.append('\n');
                afterBlank = blank;
                inIndentedCode = blank ? inIndentedCode : line.kind() == LineScanner.Kind.INDENTED;
            }
        }
        return kept.toString();
    }

    private static boolean opensAside(String markdown, LineScanner line) {
        return line.kind() == LineScanner.Kind.TEXT
                && line.depth() > 0
                && (markdown.startsWith("[!NOTE]", line.content()) || markdown.startsWith("[!TIP]", line.content()));
    }

    /** Takes out the padding that aligns a table's columns. */
    private static String tightened(String markdown, LineScanner line) {
        String content = markdown.substring(line.content(), line.end()).stripTrailing();
        if (Markers.isTableDelimiter(content, 0)) {
            content = content.replaceAll("-{4,}", "---");
        }
        boolean isRow = content.startsWith("|");
        String margin = markdown.substring(line.start(), line.content());
        return (margin + (isRow ? withoutPadding(content) : content)).stripTrailing();
    }

    private static String withoutPadding(String row) {
        Lookahead lookahead = new Lookahead(row);
        StringBuilder tight = new StringBuilder(row.length());
        for (int at = 0; at < row.length(); ) {
            char c = row.charAt(at);
            int end = c == '`' ? Math.max(lookahead.codeSpanEnd(at, row.length()), Lines.runEnd(row, at)) : at + 1;
            tight.append(row, at, end);
            at = c == ' ' ? Lines.runEnd(row, at) : end;
        }
        return tight.toString();
    }
}
