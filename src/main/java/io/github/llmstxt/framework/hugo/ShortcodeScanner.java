package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.language.markdown.LineCounter;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.template.Closers;
import io.github.llmstxt.language.template.Cursor;
import io.github.llmstxt.language.template.Node;
import io.github.llmstxt.language.template.TreeBuilder;
import java.util.List;

/** Splits a page into text and shortcodes, even inside Markdown's code. Follows {@code pagelexer_shortcode.go}. */
final class ShortcodeScanner {
    private final String text;
    private final LineCounter lines;
    private final TreeBuilder tree;
    private final Closers closers;
    private int textStart;
    private boolean quotesClose = true;

    private ShortcodeScanner(Passage passage) {
        this.text = passage.text();
        this.closers = new Closers(text);
        this.lines = new LineCounter(text, passage.place().line());
        this.tree = new TreeBuilder(passage.place().file());
    }

    /** Each tag's arguments start with its delimiter, {@code <} or {@code %}. */
    static List<Node> scan(Passage passage) {
        ShortcodeScanner scanner = new ShortcodeScanner(passage);
        String text = passage.text();
        for (int at = text.indexOf("{{"); at >= 0 && at + 2 < text.length(); at = text.indexOf("{{", at)) {
            at = scanner.shortcodeAt(at);
        }
        scanner.textUpTo(text.length());
        return scanner.tree.nodes();
    }

    private void textUpTo(int end) {
        tree.text(text.substring(textStart, end), lines.indexAt(textStart));
    }

    private int shortcodeAt(int start) {
        char delimiter = text.charAt(start + 2);
        if (delimiter != '<' && delimiter != '%') {
            return start + 1;
        }
        String closer = delimiter == '<' ? ">}}" : "%}}";
        boolean escaped = text.startsWith("/*", start + 3);
        int close = escaped ? closers.find("*/" + closer, start + 5) : unquoted(closer, start + 3);
        if (close < 0) {
            return start + 1;
        }
        textUpTo(start);
        if (escaped) {
            tree.text("{{" + delimiter + text.substring(start + 5, close) + closer, lines.indexAt(start));
        } else {
            tag(text.substring(start, close + closer.length()), lines.indexAt(start));
        }
        textStart = close + closer.length() + (escaped ? 2 : 0);
        return textStart;
    }

    private void tag(String written, int line) {
        char delimiter = written.charAt(2);
        String inside = written.substring(3, written.length() - 3).strip();
        boolean closes = inside.startsWith("/");
        Cursor cursor = new Cursor(inside);
        cursor.take("/");
        String name = cursor.word("-./");
        String arguments = inside.substring(cursor.position());
        if (closes) {
            tree.close(name);
        } else if (name.endsWith("/") && arguments.isEmpty()) {
            tree.single(name.substring(0, name.length() - 1), String.valueOf(delimiter), written, line);
        } else if (arguments.endsWith(" /") || arguments.endsWith("\"/") || arguments.endsWith("\n/")) {
            tree.single(name, delimiter + arguments.substring(0, arguments.length() - 1), written, line);
        } else {
            tree.open(name, delimiter + arguments, written, line);
        }
    }

    /** A closer within a quoted argument is part of it. After one quote that never closes, none is trusted. */
    private int unquoted(String closer, int from) {
        int close = closers.find(closer, from);
        for (int at = from; at < close && quotesClose; at++) {
            int end = quoteEnd(at);
            int later = end > close ? text.indexOf(closer, end) : close;
            quotesClose = end >= 0 && later >= 0;
            close = quotesClose ? later : close;
            at = Math.max(at, end);
        }
        return close;
    }

    /** The end of the string that starts at an offset, which is that offset if none does; or -1. */
    private int quoteEnd(int start) {
        char quote = text.charAt(start);
        int end = quote == '"' || quote == '`' ? text.indexOf(quote, start + 1) : start;
        while (quote == '"' && end > 0 && text.charAt(end - 1) == '\\') {
            end = text.indexOf(quote, end + 1);
        }
        return end;
    }
}
