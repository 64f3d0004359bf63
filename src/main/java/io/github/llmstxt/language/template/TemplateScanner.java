package io.github.llmstxt.language.template;

import io.github.llmstxt.language.markdown.LineCounter;
import io.github.llmstxt.language.markdown.Place;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits Liquid or Nunjucks into text and tags. A delimiter that is never closed is text. Follows Liquid's
 * {@code tokenizer.rb} and Nunjucks' {@code lexer.js}.
 */
final class TemplateScanner {
    private static final Set<String> VERBATIM = Set.of("raw", "verbatim", "comment");

    private final String text;
    private final Delimiters delimiters;
    private final boolean hasComments;
    private final LineCounter lines;
    private final TreeBuilder tree;
    private final Closers closers;
    private int textStart;

    private TemplateScanner(String text, Syntax syntax, Delimiters delimiters, Place place) {
        this.text = text;
        this.delimiters = delimiters;
        this.hasComments = !syntax.isLiquid();
        this.lines = new LineCounter(text, place.line());
        this.tree = new TreeBuilder(place.file());
        this.closers = new Closers(text);
    }

    static List<Node> scan(String text, Syntax syntax, Delimiters delimiters, Place place) {
        TemplateScanner scanner = new TemplateScanner(text, syntax, delimiters, place);
        char output = delimiters.output().open().charAt(0);
        char statement = delimiters.statement().open().charAt(0);
        char comment = delimiters.comment().open().charAt(0);
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at);
            at = c == output || c == statement || c == comment ? scanner.tagAt(at) : at + 1;
        }
        scanner.tree.text(text.substring(scanner.textStart), scanner.lines.indexAt(scanner.textStart));
        return scanner.tree.nodes();
    }

    /** Gives the offset to go on from. */
    private int tagAt(int start) {
        Delimiters.Pair pair = pairAt(start);
        int close = pair == null
                ? -1
                : closers.find(pair.close(), start + pair.open().length());
        if (pair == null || close < 0) {
            return start + 1;
        }
        String inside = consume(pair, start, close);
        String written = text.substring(start, close + pair.close().length());
        if (pair.equals(delimiters.output())) {
            tree.single("", inside, written, lines.indexAt(start));
        } else if (pair.equals(delimiters.statement())) {
            statement(inside, written, lines.indexAt(start));
        }
        return textStart;
    }

    /** Of two openers that start alike, the longer wins. */
    private Delimiters.@Nullable Pair pairAt(int start) {
        Delimiters.Pair longest = null;
        for (Delimiters.Pair pair : List.of(delimiters.output(), delimiters.statement(), delimiters.comment())) {
            if (text.startsWith(pair.open(), start)
                    && (hasComments || !pair.equals(delimiters.comment()))
                    && (longest == null || pair.open().length() > longest.open().length())) {
                longest = pair;
            }
        }
        return longest;
    }

    /** Emits the text before a tag, skips the white space that its hyphens trim, and gives what is inside it. */
    private String consume(Delimiters.Pair pair, int start, int close) {
        String before = text.substring(Math.min(textStart, start), start);
        int opened = start + pair.open().length();
        boolean trimsBefore = opened < close && text.charAt(opened) == '-';
        int from = opened + (trimsBefore ? 1 : 0);
        boolean trimsAfter = close > from && text.charAt(close - 1) == '-';
        tree.text(trimsBefore ? before.stripTrailing() : before, lines.indexAt(Math.min(textStart, start)));
        textStart = close + pair.close().length();
        while (trimsAfter && textStart < text.length() && Character.isWhitespace(text.charAt(textStart))) {
            textStart++;
        }
        return text.substring(from, close - (trimsAfter ? 1 : 0)).strip();
    }

    private void statement(String inside, String written, int line) {
        int nameEnd = 0;
        while (nameEnd < inside.length()
                && (Character.isLetterOrDigit(inside.charAt(nameEnd)) || "_-".indexOf(inside.charAt(nameEnd)) >= 0)) {
            nameEnd++;
        }
        String name = inside.substring(0, nameEnd);
        String arguments = inside.substring(nameEnd).strip();
        if (VERBATIM.contains(name)) {
            verbatim(name);
        } else if (name.equals("liquid")) {
            arguments
                    .lines()
                    .map(String::strip)
                    .filter(part -> !part.startsWith("liquid"))
                    .forEach(part -> statement(part, "{% " + part + " %}", line));
        } else if (name.startsWith("end")) {
            tree.close(name.substring("end".length()));
        } else if (name.equals("set") && arguments.contains("=")) {
            tree.single(name, arguments, written, line);
        } else if (!name.isEmpty()) {
            tree.open(name, arguments, written, line);
        }
    }

    /** Comments nest. */
    private void verbatim(String name) {
        int word = nextTag("end" + name, textStart);
        if (word < 0) {
            return;
        }
        int inner = name.equals("comment") ? nextTag(name, textStart) : -1;
        for (; inner >= 0 && inner < word; inner = nextTag(name, inner + 1)) {
            word = Math.max(word, nextTag("end" + name, word + 1));
        }
        Delimiters.Pair pair = delimiters.statement();
        int start = skipPadding(word - 1, -1) + 1 - pair.open().length();
        textStart = name.equals("comment") ? start : textStart;
        consume(pair, start, skipPadding(word + "end".length() + name.length(), 1));
    }

    /** The offset of the name in the next tag that holds nothing else, or -1. */
    private int nextTag(String name, int from) {
        Delimiters.Pair pair = delimiters.statement();
        for (int word = closers.find(name, from); word >= 0; word = closers.find(name, word + 1)) {
            int start = skipPadding(word - 1, -1) + 1 - pair.open().length();
            int close = skipPadding(word + name.length(), 1);
            if (start >= textStart && text.startsWith(pair.open(), start) && text.startsWith(pair.close(), close)) {
                return word;
            }
        }
        return -1;
    }

    private int skipPadding(int from, int step) {
        int at = from;
        while (at >= 0 && at < text.length() && (text.charAt(at) == '-' || Character.isWhitespace(text.charAt(at)))) {
            at += step;
        }
        return at;
    }
}
