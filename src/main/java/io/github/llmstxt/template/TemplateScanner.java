package io.github.llmstxt.template;

import io.github.llmstxt.source.RepoPath;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Splits Liquid or Nunjucks into text and tags. A delimiter that is never closed is text. */
final class TemplateScanner {
    private static final Set<String> VERBATIM = Set.of("raw", "verbatim", "comment");

    private final String text;
    private final Syntax syntax;
    private final LineCounter lines;
    private final TreeBuilder tree;
    private final Set<String> missingClosers = new HashSet<>();
    private int textStart;

    private TemplateScanner(String text, Syntax syntax, RepoPath file, int firstLine) {
        this.text = text;
        this.syntax = syntax;
        this.lines = new LineCounter(text, firstLine);
        this.tree = new TreeBuilder(file);
    }

    static List<Node> scan(String text, Syntax syntax, RepoPath file, int firstLine) {
        TemplateScanner scanner = new TemplateScanner(text, syntax, file, firstLine);
        for (int at = text.indexOf('{'); at >= 0 && at + 1 < text.length(); at = text.indexOf('{', at)) {
            at = scanner.tagAt(at);
        }
        scanner.tree.text(text.substring(scanner.textStart), scanner.lines.at(scanner.textStart));
        return scanner.tree.nodes();
    }

    /** Gives the offset to go on from. */
    private int tagAt(int start) {
        char kind = text.charAt(start + 1);
        boolean opens = kind == '{' || kind == '%' || (kind == '#' && syntax == Syntax.NUNJUCKS);
        int close = opens ? find(kind == '{' ? "}}" : kind + "}", start + 2) : -1;
        if (close < 0) {
            return start + 1;
        }
        String inside = consume(start, close);
        if (kind == '{') {
            tree.single("", inside, lines.at(start));
        } else if (kind == '%') {
            statement(inside, lines.at(start));
        }
        return textStart;
    }

    private int find(String closer, int from) {
        int at = missingClosers.contains(closer) ? -1 : text.indexOf(closer, from);
        if (at < 0) {
            missingClosers.add(closer);
        }
        return at;
    }

    /** Emits the text before a tag, skips the white space that its hyphens trim, and gives what is inside it. */
    private String consume(int start, int close) {
        String before = text.substring(Math.min(textStart, start), start);
        boolean trimsBefore = text.charAt(start + 2) == '-';
        int from = start + (trimsBefore ? 3 : 2);
        boolean trimsAfter = close > from && text.charAt(close - 1) == '-';
        tree.text(trimsBefore ? before.stripTrailing() : before, lines.at(Math.min(textStart, start)));
        textStart = close + 2;
        while (trimsAfter && textStart < text.length() && Character.isWhitespace(text.charAt(textStart))) {
            textStart++;
        }
        return text.substring(from, close - (trimsAfter ? 1 : 0)).strip();
    }

    private void statement(String inside, int line) {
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
                    .forEach(part -> statement(part, line));
        } else if (name.startsWith("end")) {
            tree.close(name.substring("end".length()));
        } else if (name.equals("set") && arguments.contains("=")) {
            tree.single(name, arguments, line);
        } else if (!name.isEmpty()) {
            tree.open(name, arguments, line);
        }
    }

    private void verbatim(String name) {
        String closer = "end" + name;
        for (int word = find(closer, textStart); word >= 0; word = find(closer, word + 1)) {
            int start = skipPadding(word - 1, -1) - 1;
            int close = skipPadding(word + closer.length(), 1);
            if (start >= textStart && text.startsWith("{%", start) && text.startsWith("%}", close)) {
                textStart = name.equals("comment") ? start : textStart;
                consume(start, close);
                return;
            }
        }
    }

    private int skipPadding(int from, int step) {
        int at = from;
        while (at >= 0 && at < text.length() && (text.charAt(at) == '-' || Character.isWhitespace(text.charAt(at)))) {
            at += step;
        }
        return at;
    }
}
