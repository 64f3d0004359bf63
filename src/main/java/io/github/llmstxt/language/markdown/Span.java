package io.github.llmstxt.language.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A link, an image or a footnote's label in plain Markdown, by its offsets.
 *
 * @param start that of {@code [} or {@code ![}
 * @param textEnd that of {@code ]}
 */
record Span(Kind kind, int start, int textEnd, int urlStart, int urlEnd, int end) {
    enum Kind {
        LINK,
        IMAGE,
        FOOTNOTE
    }

    /** Adds those between two offsets, outside code spans. An image in a link comes before that link. */
    static void collect(String text, int from, int to, Lookahead lookahead, List<Span> spans) {
        if (Lines.find(text, '[', from, to) < 0) {
            return;
        }
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '`') {
                at = Math.max(lookahead.codeSpanEnd(at, to), Lines.runEnd(text, at)) - 1;
            } else if (c == '[') {
                open.push(at);
            } else if (c == ']' && !open.isEmpty()) {
                Span span = closedAt(text, open.pop(), at, to);
                if (span != null) {
                    spans.add(span);
                    at = span.end() - 1;
                }
            }
        }
    }

    private static @Nullable Span closedAt(String text, int open, int close, int limit) {
        Destination link =
                Lines.at(text, close + 1) == '(' ? Destination.inParentheses(text, close + 1, limit, false) : null;
        if (link != null) {
            boolean isImage = Lines.at(text, open - 1) == '!' && Lines.at(text, open - 2) != '\\';
            Kind kind = isImage ? Kind.IMAGE : Kind.LINK;
            return new Span(kind, isImage ? open - 1 : open, close, link.urlStart(), link.urlEnd(), link.end());
        }
        boolean isFootnote = Markers.footnoteLabelEnd(text, open) == close + 1;
        return isFootnote ? new Span(Kind.FOOTNOTE, open, close, close, close, close + 1) : null;
    }

    /** A link's text, an image's description, or a footnote's label with its caret. */
    String text(String markdown) {
        return markdown.substring(start + (kind == Kind.IMAGE ? 2 : 1), textEnd);
    }

    String url(String markdown) {
        int bracket = urlEnd > urlStart && markdown.charAt(urlStart) == '<' ? 1 : 0;
        return markdown.substring(urlStart + bracket, urlEnd - bracket);
    }
}
