package io.github.llmstxt.language.rst;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Splits a line into spans. Markup that is never closed is text. Follows docutils' {@code states.py}. */
final class InlineParser {
    private static final String BEFORE_START = "-:/'\"<([{";
    private static final String AFTER_END = "-.,:;!?\\/'\")]}>";
    private static final String OPENERS = "'\"<([{";
    private static final String CLOSERS = "'\">)]}";
    private static final int LONGEST_NAME = 200;

    private final String text;
    private final List<Span> spans = new ArrayList<>();

    /** The marks that are known not to close again, which keeps the search linear. */
    private final Set<String> unclosed = new HashSet<>();

    private int plainStart;

    private InlineParser(String text) {
        this.text = text;
    }

    static List<Span> parse(String text) {
        InlineParser parser = new InlineParser(text);
        for (int at = 0; at < text.length(); ) {
            at = parser.step(at);
        }
        parser.flush(text.length());
        return parser.spans;
    }

    /** Removes escaping backslashes, and the spaces that they escape. */
    static String unescape(String escaped) {
        if (escaped.indexOf('\\') < 0) {
            return escaped;
        }
        StringBuilder plain = new StringBuilder(escaped.length());
        for (int i = 0; i < escaped.length(); i++) {
            if (escaped.charAt(i) != '\\') {
                plain.append(escaped.charAt(i));
            } else if (++i < escaped.length() && escaped.charAt(i) != ' ') {
                plain.append(escaped.charAt(i));
            }
        }
        return plain.toString();
    }

    private int step(int at) {
        int end = switch (text.charAt(at)) {
            case '\\' -> at + 2;
            case '*' ->
                text.startsWith("**", at)
                        ? enclosed(at, "**", Span.Kind.STRONG)
                        : enclosed(at, "*", Span.Kind.EMPHASIS);
            case '`' -> text.startsWith("``", at) ? enclosed(at, "``", Span.Kind.LITERAL) : interpreted(at, at, "");
            case ':' -> text.startsWith("://", at) ? urlEnd(at) : role(at);
            case '|' -> substitution(at);
            case '[' -> footnote(at);
            case '_' -> text.startsWith("_`", at) && opens(at, at + 2) ? target(at) : simpleReference(at);
            default -> -1;
        };
        return end < 0 ? at + 1 : end;
    }

    /** An underscore in a bare URL makes no reference. */
    private int urlEnd(int from) {
        int end = from;
        while (end < text.length() && " `|\\".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    private int enclosed(int at, String mark, Span.Kind kind) {
        int from = at + mark.length();
        int close = opens(at, from) ? closing(mark, from) : -1;
        if (close < 0) {
            return from;
        }
        String inside = text.substring(from, close);
        return add(at, close + mark.length(), kind, kind == Span.Kind.LITERAL ? inside : unescape(inside), "");
    }

    private int role(int at) {
        int end = mayStart(at) ? nameEnd(at + 1) : at + 1;
        boolean named = end > at + 1 && text.startsWith(":`", end) && !text.startsWith(":``", end);
        return named ? interpreted(at, end + 1, text.substring(at + 1, end)) : -1;
    }

    private int interpreted(int start, int backtick, String role) {
        int close = opens(start, backtick + 1) ? closing("`", backtick + 1) : -1;
        if (close < 0) {
            return -1;
        }
        String inside = text.substring(backtick + 1, close);
        int end = suffixEnd("`", close + 1);
        String suffix = text.substring(close + 1, end);
        if (!suffix.startsWith("_")) {
            return add(
                    start,
                    end,
                    Span.Kind.ROLE,
                    inside,
                    suffix.isEmpty() ? role : suffix.substring(1, suffix.length() - 1));
        }
        Reference reference = Reference.parse(inside);
        boolean embedded = !reference.title().isEmpty() || (inside.startsWith("<") && inside.endsWith(">"));
        String link =
                embedded ? Targets.destination(inside.substring(inside.lastIndexOf('<') + 1, inside.length() - 1)) : "";
        String label = embedded && reference.title().isEmpty() ? link : unescape(embedded ? reference.title() : inside);
        return add(start, end, referenceKind(suffix.length()), label, link);
    }

    private int substitution(int at) {
        int close = !text.startsWith("||", at) && opens(at, at + 1) ? closing("|", at + 1) : -1;
        if (close < 0) {
            return -1;
        }
        int end = suffixEnd("|", close + 1);
        return add(at, end, Span.Kind.SUBSTITUTION, text.substring(at + 1, close), text.substring(close + 1, end));
    }

    private int footnote(int at) {
        int end = text.startsWith("[*", at) ? at + 2 : nameEnd(text.startsWith("[#", at) ? at + 2 : at + 1);
        boolean found = end > at + 1 && text.startsWith("]_", end) && mayStart(at) && mayEnd(end + 2);
        return found ? add(at, end + 2, Span.Kind.FOOTNOTE, text.substring(at + 1, end), "") : -1;
    }

    private int target(int at) {
        int close = closing("`", at + 2);
        return close < 0 ? -1 : add(at, close + 1, Span.Kind.TARGET, unescape(text.substring(at + 2, close)), "");
    }

    private int simpleReference(int underscore) {
        int end = underscore + (text.startsWith("__", underscore) ? 2 : 1);
        if (!mayEnd(end) || !isAlphanumeric(underscore - 1)) {
            return -1;
        }
        int start = underscore;
        int limit = Math.max(plainStart, underscore - LONGEST_NAME);
        while (start > limit && (isAlphanumeric(start - 1) || (start - 1 > limit && joins(start - 1)))) {
            start--;
        }
        return start < underscore && mayStart(start)
                ? add(start, end, referenceKind(end - underscore), text.substring(start, underscore), "")
                : -1;
    }

    private static Span.Kind referenceKind(int underscores) {
        return underscores == 2 ? Span.Kind.ANONYMOUS_REFERENCE : Span.Kind.REFERENCE;
    }

    private int closing(String mark, int from) {
        if (unclosed.contains(mark)) {
            return -1;
        }
        for (int at = text.indexOf(mark, from + 1); at >= 0; at = text.indexOf(mark, at + 1)) {
            boolean escaped = !mark.equals("``") && isEscaped(at);
            if (text.charAt(at - 1) != ' ' && !escaped && mayEnd(suffixEnd(mark, at + mark.length()))) {
                return at;
            }
        }
        unclosed.add(mark);
        return -1;
    }

    /** Skips the underscores or the role that may follow a closing mark. */
    private int suffixEnd(String mark, int at) {
        if (!mark.equals("`") && !mark.equals("|")) {
            return at;
        }
        if (text.startsWith("_", at)) {
            return at + (text.startsWith("__", at) ? 2 : 1);
        }
        int nameEnd = mark.equals("`") && text.startsWith(":", at) ? nameEnd(at + 1) : at;
        return nameEnd > at + 1 && text.startsWith(":", nameEnd) && mayEnd(nameEnd + 1) ? nameEnd + 1 : at;
    }

    private int nameEnd(int from) {
        int end = from;
        while (end - from < LONGEST_NAME && (isAlphanumeric(end) || (end > from && joins(end)))) {
            end++;
        }
        return end;
    }

    private boolean joins(int at) {
        return isAlphanumeric(at - 1) && isAlphanumeric(at + 1) && "-_.+:".indexOf(text.charAt(at)) >= 0;
    }

    private boolean isAlphanumeric(int at) {
        return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
    }

    private boolean isEscaped(int at) {
        int first = at;
        while (first > 0 && text.charAt(first - 1) == '\\') {
            first--;
        }
        return (at - first) % 2 == 1;
    }

    private boolean opens(int start, int inside) {
        if (!mayStart(start) || inside >= text.length() || text.charAt(inside) == ' ') {
            return false;
        }
        int quote = start == 0 || text.charAt(start) == ':' ? -1 : OPENERS.indexOf(text.charAt(start - 1));
        return quote < 0 || CLOSERS.charAt(quote) != text.charAt(inside);
    }

    private boolean mayStart(int at) {
        return at == 0 || isBoundary(text.charAt(at - 1), BEFORE_START);
    }

    private boolean mayEnd(int at) {
        return at >= text.length() || isBoundary(text.charAt(at), AFTER_END);
    }

    private static boolean isBoundary(char c, String allowed) {
        return c < 0x80 ? c == ' ' || allowed.indexOf(c) >= 0 : !Character.isLetterOrDigit(c);
    }

    private int add(int start, int end, Span.Kind kind, String content, String detail) {
        flush(start);
        spans.add(new Span(kind, content, detail));
        plainStart = end;
        return end;
    }

    private void flush(int end) {
        if (end > plainStart) {
            spans.add(new Span(Span.Kind.TEXT, unescape(text.substring(plainStart, end)), ""));
        }
    }
}
