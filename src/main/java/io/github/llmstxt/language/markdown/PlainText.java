package io.github.llmstxt.language.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Inline Markdown and HTML as the text that a reader sees. */
final class PlainText {
    private final String text;
    private final Lookahead lookahead;
    private final List<String> parts = new ArrayList<>();
    /** The parts that hold a bracket or an emphasis mark which is still open. */
    private final Deque<Integer> brackets = new ArrayDeque<>();

    private final Map<String, Integer> emphasis = new HashMap<>();

    private PlainText(String text) {
        this.text = text;
        this.lookahead = new Lookahead(text);
    }

    static String of(String inline) {
        if (isPlain(inline)) {
            return inline;
        }
        PlainText plain = new PlainText(inline);
        for (int at = 0; at < inline.length(); ) {
            at = plain.step(at);
        }
        return Markup.oneLine(String.join("", plain.parts).replace('\u00A0', ' '));
    }

    /** Most headings and many paragraphs are. */
    private static boolean isPlain(String inline) {
        char previous = ' ';
        for (int at = 0; at < inline.length(); at++) {
            char c = inline.charAt(at);
            if (c == ' ' ? previous == ' ' : c < ' ' || c == '&' || c == '\u00A0' || mayBeMarkup(c)) {
                return false;
            }
            previous = c;
        }
        return previous != ' ';
    }

    private static boolean mayBeMarkup(char c) {
        return switch (c) {
            case '\\', '`', '*', '_', '~', '<', '[', '!', ']' -> true;
            default -> false;
        };
    }

    /** The text less the backslashes that escape punctuation. */
    static String unescape(String markdown) {
        if (markdown.indexOf('\\') < 0) {
            return markdown;
        }
        StringBuilder plain = new StringBuilder(markdown.length());
        for (int at = 0; at < markdown.length(); at++) {
            if (markdown.charAt(at) == '\\' && Markers.isPunctuation(Lines.at(markdown, at + 1))) {
                at++;
            }
            plain.append(markdown.charAt(at));
        }
        return plain.toString();
    }

    private int step(int at) {
        return switch (text.charAt(at)) {
            case '\\' -> escape(at);
            case '`' -> codeSpan(at);
            case '*', '_', '~' -> emphasis(at);
            case '<' -> angleBracket(at);
            case '[', '!' -> openBracket(at);
            case ']' -> closeBracket(at);
            default -> words(at);
        };
    }

    private int add(String part, int end) {
        parts.add(part);
        return end;
    }

    private int words(int from) {
        int end = from + 1;
        while (end < text.length() && !mayBeMarkup(text.charAt(end))) {
            end++;
        }
        return add(Html.decode(text.substring(from, end)), end);
    }

    private int escape(int at) {
        char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        return Markers.isPunctuation(next) || next == '\n' ? add(String.valueOf(next), at + 2) : add("\\", at + 1);
    }

    private int codeSpan(int at) {
        int opened = Lines.runEnd(text, at);
        int end = lookahead.codeSpanEnd(at, text.length());
        return end < 0
                ? add(text.substring(at, opened), opened)
                : add(text.substring(opened, end - (opened - at)).strip(), end);
    }

    private int emphasis(int at) {
        int end = Lines.runEnd(text, at);
        String run = text.substring(at, end);
        char before = Lines.at(text, at - 1);
        char after = Lines.at(text, end);
        boolean splitsWords = run.charAt(0) == '*';
        Integer opener = emphasis.get(run);
        if (opener != null && before > ' ' && (splitsWords || !Character.isLetterOrDigit(after))) {
            emphasis.remove(run);
            boolean isPythonName = run.equals("__")
                    && opener == parts.size() - 2
                    && parts.get(opener + 1).matches("[a-z]+");
            if (!isPythonName) {
                parts.set(opener, "");
                return end;
            }
        } else if (after > ' ' && !run.equals("~") && (splitsWords || !Character.isLetterOrDigit(before))) {
            emphasis.put(run, parts.size());
        }
        return add(run, end);
    }

    private int angleBracket(int at) {
        boolean isComment = text.startsWith("<!--", at);
        int close = lookahead.find(isComment ? "-->" : ">", at, text.length());
        if (close < 0) {
            return add("<", at + 1);
        }
        if (isComment) {
            return close + "-->".length();
        }
        if (text.startsWith("http://", at + 1) || text.startsWith("https://", at + 1)) {
            return add(text.substring(at + 1, close), close + 1);
        }
        Tag tag = Tag.parse(text, at, false, lookahead);
        if (tag != null && tag.name.equals("br")) {
            return add(" ", tag.end);
        }
        boolean isMarkup = tag != null
                && (tag.form != Tag.Form.OPENING
                        || tag.hasValues()
                        || lookahead.find("</" + tag.name + ">", tag.end, text.length()) >= 0);
        return tag != null && isMarkup ? tag.end : add("<", at + 1);
    }

    private int openBracket(int at) {
        int footnoteEnd = Markers.footnoteLabelEnd(text, at);
        if (footnoteEnd > 0) {
            return footnoteEnd;
        }
        int end = text.startsWith("![", at) ? at + 2 : at + 1;
        if (text.charAt(end - 1) == '[') {
            brackets.push(parts.size());
        }
        return add(text.substring(at, end), end);
    }

    private int closeBracket(int at) {
        Integer opener = brackets.poll();
        Destination destination = opener != null && Lines.at(text, at + 1) == '('
                ? Destination.inParentheses(text, at + 1, text.length(), false)
                : null;
        if (opener == null || destination == null) {
            return add("]", at + 1);
        }
        if (parts.get(opener).equals("![")) {
            parts.subList(opener, parts.size()).clear();
            emphasis.values().removeIf(part -> part >= opener);
        } else {
            parts.set(opener, "");
        }
        return destination.end();
    }
}
