package io.github.llmstxt.language.markdown;

import org.jspecify.annotations.Nullable;

/**
 * Where a link or a link definition points.
 *
 * @param urlStart the start of the URL as written, with its angle bracket if it has one
 * @param title as written, with its quotes; or empty
 * @param end the offset after the closing parenthesis, or the end of the definition's last line
 */
record Destination(String url, int urlStart, int urlEnd, String title, int end) {
    private static final int MAX_PARENTHESES = 32;
    private static final int MAX_SPACES = 12;

    /** Reads {@code (url "title")}. Some dialects allow spaces in the URL. */
    static @Nullable Destination inParentheses(String text, int open, int limit, boolean allowSpaces) {
        int start = Lines.skipWhitespace(text, open + 1);
        int urlEnd = start < limit ? urlEnd(text, start, limit) : -1;
        for (int spaces = 0; urlEnd >= 0 && spaces < MAX_SPACES; spaces++) {
            int titleStart = Lines.skipWhitespace(text, urlEnd);
            int titleEnd = titleStart > urlEnd ? titleEnd(text, titleStart, limit) : titleStart;
            int close = Lines.skipWhitespace(text, titleEnd);
            if (close < limit && text.charAt(close) == ')') {
                return of(text, start, urlEnd, text.substring(titleStart, titleEnd), close + 1);
            }
            boolean goesOn = allowSpaces && titleStart < limit && Lines.at(text, urlEnd) == ' ';
            urlEnd = goesOn ? urlEnd(text, titleStart, limit) : -1;
        }
        return null;
    }

    /** Reads the {@code url "title"} after a definition's colon. */
    static @Nullable Destination afterColon(String text, int from) {
        int start = skipOneBreak(text, from);
        int urlEnd = Lines.at(text, start) == '\n' ? -1 : urlEnd(text, start, text.length());
        if (urlEnd <= start) {
            return null;
        }
        int titleStart = skipOneBreak(text, urlEnd);
        int titleEnd = titleEnd(text, titleStart, Lines.end(text, titleStart));
        if (titleStart > urlEnd && titleEnd > titleStart && Lines.isBlank(text, titleEnd)) {
            return of(text, start, urlEnd, text.substring(titleStart, titleEnd), Lines.end(text, titleEnd));
        }
        return Lines.isBlank(text, urlEnd) ? of(text, start, urlEnd, "", Lines.end(text, urlEnd)) : null;
    }

    private static Destination of(String text, int start, int urlEnd, String title, int end) {
        int bracket = urlEnd > start && text.charAt(start) == '<' && text.charAt(urlEnd - 1) == '>' ? 1 : 0;
        String url = Html.decode(PlainText.unescape(text.substring(start + bracket, urlEnd - bracket)));
        return new Destination(url, start, urlEnd, title, end);
    }

    private static int skipOneBreak(String text, int from) {
        int at = Lines.skipSpaces(text, from);
        return at < text.length() && text.charAt(at) == '\n' ? Lines.skipSpaces(text, at + 1) : at;
    }

    private static int urlEnd(String text, int start, int limit) {
        if (text.charAt(start) == '<') {
            for (int at = start + 1; at < limit && "<\n".indexOf(text.charAt(at)) < 0; at++) {
                if (text.charAt(at) == '>') {
                    return at + 1;
                } else if (text.charAt(at) == '\\' && Markers.isPunctuation(Lines.at(text, at + 1))) {
                    at++;
                }
            }
            return -1;
        }
        int depth = 0;
        int at = start;
        for (; at < limit && text.charAt(at) > ' '; at++) {
            char c = text.charAt(at);
            if (c == '\\' && at + 1 < limit && Markers.isPunctuation(text.charAt(at + 1))) {
                at++;
            } else if (c == '(' && ++depth > MAX_PARENTHESES) {
                return -1;
            } else if (c == ')' && --depth < 0) {
                return at;
            }
        }
        return depth == 0 ? at : -1;
    }

    /** The end of the title that starts there; {@code start} if none does. */
    private static int titleEnd(String text, int start, int limit) {
        char open = Lines.at(text, start);
        if (open != '"' && open != '\'' && open != '(') {
            return start;
        }
        char close = open == '(' ? ')' : open;
        for (int at = start + 1; at < limit; at++) {
            char c = text.charAt(at);
            if (c == close) {
                return at + 1;
            } else if (c == open) {
                break;
            } else if (c == '\\') {
                at++;
            }
        }
        return start;
    }
}
