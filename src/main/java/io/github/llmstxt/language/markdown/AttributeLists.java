package io.github.llmstxt.language.markdown;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Attributes in braces, which only style a page: {@code {#id}}, {@code { .class key=value }}, {@code {: .class}}. */
public final class AttributeLists {
    private static final int LONGEST = 1000;
    private static final Pattern ID = Pattern.compile("[{:\\s](?:#|id=[\"']?)(?<id>[^\\s\"'}]++)");

    private AttributeLists() {}

    /**
     * Drops them after headings, links, images, spans and blocks, and reduces {@code {.python title="a"}} in a fence's
     * info to the usual form. Braces that hold anything else, or that stand in the middle of a sentence, are text.
     */
    public static void addTo(Dialect.Builder dialect) {
        dialect.inline('{', AttributeLists::drop).code(AttributeLists::plainInfo);
    }

    /** Drops only a heading's {@code {#id}}. */
    public static void addHeadingIdsTo(Dialect.Builder dialect) {
        dialect.inline('{', AttributeLists::dropId).inline('\\', AttributeLists::dropId);
    }

    /** The {@code key=value} and {@code key="value"} pairs anywhere in a text, in order. */
    public static Map<String, String> parse(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int at = 0; at < text.length(); ) {
            int nameEnd = nameEnd(text, at);
            int end = nameEnd > at && Lines.at(text, nameEnd) == '=' ? valueEnd(text, nameEnd + 1) : -1;
            if (end > 0) {
                int quote = isQuote(Lines.at(text, nameEnd + 1)) ? 1 : 0;
                pairs.putIfAbsent(text.substring(at, nameEnd), text.substring(nameEnd + 1 + quote, end - quote));
            }
            at = Math.max(Math.max(end, nameEnd), at + 1);
        }
        return pairs;
    }

    /** The end of the list whose brace is at an offset, or -1. Bare words count only where the caller expects them. */
    public static int end(String text, int brace, boolean allowWords) {
        boolean marked = Lines.at(text, brace + 1) == ':';
        boolean certain = marked || allowWords;
        int at = Lines.skipSpaces(text, brace + (marked ? 2 : 1));
        while (Lines.at(text, at) != '}') {
            char first = Lines.at(text, at);
            int name = first == '#' || first == '.' ? at + 1 : at;
            int end = first == '#' ? idEnd(text, name) : nameEnd(text, name);
            if (end == name || end - brace > LONGEST) {
                return -1;
            }
            certain |= name > at || Lines.at(text, end) == '=' || text.startsWith("data-", name);
            end = Lines.at(text, end) == '=' ? valueEnd(text, end + 1) : end;
            if (end < 0) {
                return -1;
            }
            at = Lines.skipSpaces(text, Lines.at(text, end) == ',' ? end + 1 : end);
        }
        return certain ? at + 1 : -1;
    }

    private static boolean drop(Inline at) {
        boolean followsSpan = ")]*_`:>".indexOf(at.peek(-1)) >= 0;
        int end = at.peek(-1) == '{' || at.peek(-1) == '$' ? -1 : end(at.text(), at.start(), false);
        if (end < 0) {
            return false;
        }
        char next = Lines.at(at.text(), Lines.skipSpaces(at.text(), end));
        boolean endsLine = next == '\n' || next == '|' || next == '#' || next == '{';
        return (at.peek(1) == ':' || followsSpan || (endsLine && at.peek(-1) <= ' ') || (endsLine && at.peek(1) == '#'))
                && dropUpTo(end, at);
    }

    private static boolean dropId(Inline at) {
        int brace = at.start() + (at.peek(0) == '\\' ? 1 : 0);
        if (!at.text().startsWith("{#", brace)) {
            return false;
        }
        int close = at.find("}", brace, at.limit());
        return close > 0 && Lines.isBlank(at.text(), close + 1) && dropUpTo(close + 1, at);
    }

    private static boolean dropUpTo(int end, Inline at) {
        Matcher id = ID.matcher(at.text()).region(at.start(), end);
        if (id.find()) {
            at.conversion().noteId(id.group("id").replace("\\", ""));
        }
        return at.replace(end, "");
    }

    /** An id may hold dots, and escapes. */
    private static int idEnd(String text, int from) {
        int at = nameEnd(text, from);
        while (Lines.at(text, at) == '.' || Lines.at(text, at) == '\\') {
            at = nameEnd(text, at + 1);
        }
        return at;
    }

    private static CodeBlock plainInfo(CodeBlock block, Conversion conversion) {
        String info = block.info().strip();
        if (!info.endsWith("}") || info.indexOf('{') < 0) {
            return block;
        }
        int first = Lines.skipSpaces(info, 1);
        String language = block.language();
        if (info.startsWith("{")) {
            int name = Lines.at(info, first) == '.' ? first + 1 : first;
            int end = nameEnd(info, name);
            language = Lines.at(info, end) == '=' ? "" : info.substring(name, end);
        }
        Optional<String> title = block.attribute("title").or(() -> block.attribute("filename"));
        String shown = language.isEmpty() && title.isPresent() ? "text" : language;
        return block.withInfo(
                shown + title.map(name -> " title=\"" + name + "\"").orElse(""));
    }

    private static int nameEnd(String text, int from) {
        int at = from;
        while (Character.isLetterOrDigit(Lines.at(text, at)) || "-_:+".indexOf(Lines.at(text, at)) >= 0) {
            at++;
        }
        return at;
    }

    private static int valueEnd(String text, int from) {
        char opener = Lines.at(text, from);
        int last = Math.min(text.length(), from + LONGEST);
        if (isQuote(opener) || opener == '[') {
            int close = Lines.find(text, opener == '[' ? ']' : opener, from + 1, last);
            return close < 0 ? -1 : close + 1;
        }
        int at = from;
        while (at < last && text.charAt(at) > ' ' && "{}".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at > from ? at : -1;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }
}
