package io.github.llmstxt.language.markdown;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An HTML or JSX tag, and for an opening one, how far its element reaches. */
final class Tag {
    enum Form {
        OPENING,
        CLOSING,
        SELF_CLOSING,
        COMMENT
    }

    /** {@code value} is null for a bare name, and {@code name} is empty for a template's tag among the attributes. */
    record Attribute(String name, @Nullable String value, boolean isExpression) {}

    final String name;
    final Form form;
    final List<Attribute> attributes;
    final int start;
    final int end;
    private int contentEnd;
    private int elementEnd;
    private boolean paired;

    /** How many levels of closed elements lie within this one. */
    int levelsInside;

    Tag(String name, Form form, List<Attribute> attributes, int start, int end) {
        this.name = name;
        this.form = form;
        this.attributes = attributes;
        this.start = start;
        this.end = end;
        this.contentEnd = end;
        this.elementEnd = end;
    }

    /** The tag whose {@code <} is at an offset, or null if the text there is none. */
    static @Nullable Tag parse(String text, int start, boolean jsx, Lookahead lookahead) {
        boolean closing = Lines.at(text, start + 1) == '/';
        int nameStart = start + (closing ? 2 : 1);
        int at = nameStart;
        while (at == nameStart ? Markers.isLetter(Lines.at(text, at)) : isNamePart(Lines.at(text, at))) {
            at++;
        }
        char after = Lines.at(text, at);
        if (at == nameStart ? !jsx || after != '>' : !endsName(text, at)) {
            return null;
        }
        String name = Html.canonicalName(text.substring(nameStart, at), jsx);
        List<Attribute> attributes = after == '>' ? List.of() : new ArrayList<>(4);
        int limit = lookahead.limit(start, text.length());
        while (at >= 0 && at < limit) {
            at = skipGap(text, at);
            if (Lines.at(text, at) == '>') {
                return new Tag(name, closing ? Form.CLOSING : Form.OPENING, attributes, start, at + 1);
            }
            if (Lines.at(text, at) == '/' && Lines.at(text, Lines.skipSpaces(text, at + 1)) == '>' && !closing) {
                return new Tag(name, Form.SELF_CLOSING, attributes, start, Lines.skipSpaces(text, at + 1) + 1);
            }
            int next = closing ? -1 : attribute(text, at, attributes, jsx, lookahead);
            if (next < 0 || next >= limit) {
                lookahead.failed(start, at);
            }
            at = next;
        }
        return null;
    }

    /** JSX and markdown-it also take a no-break space between attributes. */
    private static int skipGap(String text, int from) {
        int at = Lines.skipWhitespace(text, from);
        while (Lines.at(text, at) == '\u00A0') {
            at = Lines.skipWhitespace(text, at + 1);
        }
        return at;
    }

    private static boolean endsName(String text, int at) {
        return Lines.at(text, at) <= ' '
                || text.charAt(at) == '>'
                || text.startsWith("/>", at)
                || text.startsWith(Element.INSERT_MARK, at);
    }

    private static int attribute(String text, int start, List<Attribute> into, boolean jsx, Lookahead lookahead) {
        if (jsx && Lines.at(text, start) == '{') {
            return lookahead.bracketsEnd(start, text.length());
        }
        if (text.startsWith(Element.INSERT_MARK, start) || text.startsWith("{{", start)) {
            int end = lookahead.bracketsEnd(start, text.length());
            into.add(new Attribute("", text.substring(start, Math.max(start, end)), false));
            return end;
        }
        if (jsx && (text.startsWith("// ", start) || text.startsWith("/*", start))) {
            String closer = text.charAt(start + 1) == '/' ? "\n" : "*/";
            int close = lookahead.find(closer, start + 2, text.length());
            return close < 0 ? -1 : close + closer.length();
        }
        int at = start;
        while (isNamePart(Lines.at(text, at)) || "@#[]".indexOf(Lines.at(text, at)) >= 0) {
            at++;
        }
        if (at == start) {
            return -1;
        }
        String name = text.substring(start, at);
        int equals = Lines.skipWhitespace(text, at);
        if (Lines.at(text, equals) != '=') {
            into.add(new Attribute(name, null, false));
            return at;
        }
        int value = Lines.skipWhitespace(text, equals + 1);
        char opener = Lines.at(text, value);
        boolean isExpression = jsx && opener == '{';
        boolean isQuoted = opener == '"' || opener == '\'';
        int end;
        if (isExpression) {
            end = lookahead.bracketsEnd(value, text.length());
        } else if (isQuoted) {
            end = lookahead.find(opener == '"' ? "\"" : "'", value + 1, text.length()) + 1;
        } else {
            end = unquotedEnd(text, value);
        }
        if (end <= value) {
            return -1;
        }
        int delimiter = isExpression || isQuoted ? 1 : 0;
        into.add(new Attribute(name, text.substring(value + delimiter, end - delimiter), isExpression));
        return end;
    }

    private static int unquotedEnd(String text, int from) {
        int at = from;
        while (Lines.at(text, at) > ' ' && "<>`".indexOf(text.charAt(at)) < 0 && !text.startsWith("/>", at)) {
            at++;
        }
        return at;
    }

    private static boolean isNamePart(char c) {
        return Markers.isLetter(c) || Markers.isDigit(c) || c == '-' || c == '_' || c == '.' || c == ':';
    }

    void closeAt(int closingStart, int closingEnd) {
        contentEnd = closingStart;
        elementEnd = closingEnd;
        paired = true;
    }

    int contentEnd() {
        return contentEnd;
    }

    int elementEnd() {
        return elementEnd;
    }

    /** Whether it is surely an element, and no placeholder such as {@code <YOUR_HOST>}. */
    boolean isComplete() {
        return paired || form == Form.SELF_CLOSING;
    }

    boolean hasValues() {
        for (Attribute attribute : attributes) {
            if (attribute.value() != null) {
                return true;
            }
        }
        return false;
    }
}
