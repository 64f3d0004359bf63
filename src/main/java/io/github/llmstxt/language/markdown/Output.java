package io.github.llmstxt.language.markdown;

/** Converted Markdown as it grows. Line breaks are held back until text follows, so what is dropped leaves no gap. */
final class Output {
    private final StringBuilder text;
    private int breaks;
    private String indent = "";
    private boolean mayEndInList;
    private boolean afterRenderedItem;

    Output(int capacity) {
        text = new StringBuilder(capacity);
    }

    void endLine() {
        endLine("");
    }

    /** Ends a line of a paragraph whose next line keeps its indentation. */
    void endLine(String nextIndent) {
        breaks = Math.max(breaks, 1);
        indent = nextIndent;
    }

    void endBlock() {
        breaks = 2;
    }

    void append(String added) {
        append(added, 0, added.length());
    }

    void append(String source, int from, int to) {
        if (from >= to) {
            return;
        }
        if (breaks > 0 && !text.isEmpty()) {
            text.append(breaks == 1 ? "\n" : "\n\n").append(breaks == 1 ? indent : "");
        }
        breaks = 0;
        indent = "";
        mayEndInList = false;
        afterRenderedItem = false;
        if (to - from == source.length()) {
            text.append(source);
        } else {
            // Copies in bulk, where appending a range goes character by character.
            text.append(source.substring(from, to));
        }
    }

    /** Adds blocks that a rule or a component made. Items from neighbouring ones join into one list. */
    void appendRendered(String blocks) {
        if (blocks.isEmpty()) {
            return;
        }
        boolean isItem = Markers.listMarkerEnd(blocks, 0) > 0 && !blocks.contains("\n\n");
        trimEnd();
        breaks = isItem && afterRenderedItem ? 1 : 2;
        indent = "";
        append(blocks);
        endBlock();
        mayEndInList = true;
        afterRenderedItem = isItem;
    }

    void trimEnd() {
        int length = text.length();
        while (breaks == 0 && length > 0 && Lines.isSpace(text.charAt(length - 1))) {
            length--;
        }
        text.setLength(length);
    }

    void dropSuffix(String suffix) {
        int start = text.length() - suffix.length();
        if (breaks == 0 && start >= 0 && text.indexOf(suffix, start) == start) {
            text.setLength(start);
        }
    }

    /** Takes back a heading whose text was all dropped. */
    void dropEmptyHeading() {
        int start = text.length();
        while (start > 0 && (text.charAt(start - 1) == '#' || Lines.isSpace(text.charAt(start - 1)))) {
            start--;
        }
        if (start == 0 || text.charAt(start - 1) == '\n') {
            while (start > 0 && text.charAt(start - 1) == '\n') {
                start--;
            }
            text.setLength(start);
            endBlock();
        }
    }

    boolean isAtLineStart() {
        return breaks > 0 || text.isEmpty();
    }

    boolean endsInSpace() {
        return isAtLineStart() || Lines.isSpace(text.charAt(text.length() - 1));
    }

    void endItem() {
        endLine();
        mayEndInList = true;
    }

    /** Whether an indented block would be read as part of what precedes it. */
    boolean mayAbsorbIndented() {
        return mayEndInList;
    }

    int length() {
        return text.length();
    }

    /** What was added since the output had that length, less the white space around it. */
    String since(int length) {
        return text.substring(Math.min(length, text.length())).strip();
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
