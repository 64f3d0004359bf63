package io.github.llmstxt.language.markdown;

/** Recognises the marks that start CommonMark's blocks. Each offset is that of a line's first visible character. */
final class Markers {
    private static final int MAX_DIGITS = 9;
    private static final int MAX_LABEL = 200;

    private Markers() {}

    /** The length of the run that opens a fence, or 0. */
    static int fenceLength(String text, int at) {
        char mark = Lines.at(text, at);
        if (mark != '`' && mark != '~') {
            return 0;
        }
        int runEnd = Lines.runEnd(text, at);
        boolean opens = runEnd - at >= 3 && (mark == '~' || Lines.find(text, '`', runEnd, Lines.end(text, runEnd)) < 0);
        return opens ? runEnd - at : 0;
    }

    static boolean closesFence(String text, int at, char mark, int length) {
        if (Lines.at(text, at) != mark) {
            return false;
        }
        int runEnd = Lines.runEnd(text, at);
        return runEnd - at >= length && Lines.isBlank(text, runEnd);
    }

    /** The level of an ATX heading, or 0. */
    static int headingLevel(String text, int at) {
        if (Lines.at(text, at) != '#') {
            return 0;
        }
        int runEnd = Lines.runEnd(text, at);
        return runEnd - at <= 6 && Lines.at(text, runEnd) <= ' ' ? runEnd - at : 0;
    }

    /** Whether the line would make the paragraph above it a heading. */
    static boolean isUnderline(String text, int at) {
        char mark = Lines.at(text, at);
        return (mark == '=' || mark == '-') && Lines.isBlank(text, Lines.runEnd(text, at));
    }

    static boolean isThematicBreak(String text, int at) {
        char mark = Lines.at(text, at);
        if (mark != '-' && mark != '*' && mark != '_') {
            return false;
        }
        int marks = 0;
        int next = at;
        while (Lines.at(text, next) == mark) {
            marks++;
            next = Lines.skipSpaces(text, next + 1);
        }
        return marks >= 3 && Lines.at(text, next) == '\n';
    }

    /** The end of a list item's bullet or number, or -1. */
    static int listMarkerEnd(String text, int at) {
        char first = Lines.at(text, at);
        if (first == '-' || first == '*' || first == '+') {
            return Lines.at(text, at + 1) <= ' ' && !isThematicBreak(text, at) ? at + 1 : -1;
        }
        int end = at;
        while (end - at < MAX_DIGITS && isDigit(Lines.at(text, end))) {
            end++;
        }
        char delimiter = Lines.at(text, end);
        return end > at && (delimiter == '.' || delimiter == ')') && Lines.at(text, end + 1) <= ' ' ? end + 1 : -1;
    }

    /** Only a bullet or the number 1, with text after it, starts a list in the middle of a paragraph. */
    static boolean startsListInParagraph(String text, int at) {
        int end = listMarkerEnd(text, at);
        return end > 0 && !Lines.isBlank(text, end) && (end == at + 1 || (end == at + 2 && text.charAt(at) == '1'));
    }

    /** The end of {@code [^label]}, or -1. */
    static int footnoteLabelEnd(String text, int at) {
        if (!text.startsWith("[^", at)) {
            return -1;
        }
        int end = at + 2;
        while (end - at < MAX_LABEL && Lines.at(text, end) > ' ' && "[]".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end > at + 2 && Lines.at(text, end) == ']' ? end + 1 : -1;
    }

    /** The end of the {@code [^label]:} that starts a footnote, or -1. */
    static int footnoteMarkerEnd(String text, int at) {
        int end = footnoteLabelEnd(text, at);
        return end > 0 && Lines.at(text, end) == ':' ? end + 1 : -1;
    }

    /** Whether the line is the one of dashes under a table's header. */
    static boolean isTableDelimiter(String text, int at) {
        boolean hasPipe = false;
        boolean hasDash = false;
        for (int next = at; Lines.at(text, next) != '\n'; next++) {
            char c = text.charAt(next);
            if (c != '|' && c != '-' && c != ':' && !Lines.isSpace(c)) {
                return false;
            }
            hasPipe |= c == '|';
            hasDash |= c == '-';
        }
        return hasPipe && hasDash;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isPunctuation(char c) {
        return c > ' ' && c < 0x7F && !isDigit(c) && !isLetter(c);
    }
}
