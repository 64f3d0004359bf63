package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A run of a file's lines, less the indentation of whatever holds them. */
record SourceLines(RepoPath file, int firstLine, List<String> text) {
    private static final int TAB_WIDTH = 8;
    private static final char NO_BREAK_SPACE = '\u00A0';

    static SourceLines of(RepoPath file, int firstLine, String text) {
        return new SourceLines(file, firstLine, text.lines().toList());
    }

    static SourceLines of(Passage text) {
        return of(text.place().file(), text.place().line(), text.text());
    }

    Passage passage() {
        return Passage.of(text.isEmpty() ? "" : joined() + "\n", file, firstLine);
    }

    static SourceLines of(Extension.Text generated) {
        return of(generated.place().file(), generated.place().line(), generated.text())
                .normalized();
    }

    Place place() {
        return new Place(file, firstLine);
    }

    int size() {
        return text.size();
    }

    /** Past the end, every line is blank. */
    String get(int index) {
        return index < text.size() ? text.get(index) : "";
    }

    boolean isBlank() {
        return trimmed().size() == 0;
    }

    SourceLines slice(int from, int to) {
        return new SourceLines(file, firstLine + from, text.subList(from, to));
    }

    SourceLines from(int index) {
        return slice(Math.min(index, size()), size());
    }

    /** Without blank lines at either end. */
    SourceLines trimmed() {
        int from = 0;
        int to = size();
        while (from < to && get(from).isBlank()) {
            from++;
        }
        while (to > from && get(to - 1).isBlank()) {
            to--;
        }
        return slice(from, to);
    }

    /** Without the indentation that all lines share. */
    SourceLines dedented() {
        int shared = Integer.MAX_VALUE;
        for (String line : text) {
            shared = line.isBlank() ? shared : Math.min(shared, indentOf(line));
        }
        return dedented(shared);
    }

    /** Without up to that many leading spaces on each line. */
    SourceLines dedented(int columns) {
        if (columns <= 0) {
            return this;
        }
        List<String> cut = new ArrayList<>(size());
        for (String line : text) {
            cut.add(line.substring(Math.min(columns, indentOf(line))));
        }
        return new SourceLines(file, firstLine, cut);
    }

    /** These lines after one more, which takes the line number before theirs. */
    SourceLines after(String first) {
        List<String> all = new ArrayList<>(size() + 1);
        all.add(first);
        all.addAll(text);
        return new SourceLines(file, firstLine - 1, all);
    }

    String joined() {
        return String.join("\n", text);
    }

    /** One line, with a space for each line break. */
    String unwrapped() {
        StringJoiner line = new StringJoiner(" ");
        for (String part : text) {
            if (!part.isBlank()) {
                line.add(part.strip());
            }
        }
        return line.toString();
    }

    /** As docutils sees them: tabs expanded, indentation of plain spaces, and no white space at the ends of lines. */
    SourceLines normalized() {
        List<String> normal = new ArrayList<>(size());
        for (String line : text) {
            boolean plain = line.indexOf('\t') < 0 && line.indexOf(NO_BREAK_SPACE) < 0;
            normal.add((plain ? line : withPlainSpaces(line)).stripTrailing());
        }
        return new SourceLines(file, firstLine, normal);
    }

    static int indentOf(String line) {
        int indent = 0;
        while (indent < line.length() && line.charAt(indent) == ' ') {
            indent++;
        }
        return indent;
    }

    private static String withPlainSpaces(String line) {
        StringBuilder expanded = new StringBuilder();
        boolean indenting = line.startsWith(" ");
        for (char c : line.toCharArray()) {
            indenting &= c == ' ' || c == '\t' || c == NO_BREAK_SPACE;
            if (c == '\t') {
                expanded.append(" ".repeat(TAB_WIDTH - expanded.length() % TAB_WIDTH));
            } else {
                expanded.append(indenting ? ' ' : c);
            }
        }
        return expanded.toString();
    }
}
