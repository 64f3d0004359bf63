package io.github.llmstxt.language.python.docstring;

import java.util.List;

/** Some lines of a docstring. Out of their range, every line is empty. */
record TextLines(List<String> lines, int firstLine) {
    static TextLines of(String text, int firstLine) {
        return new TextLines(text.lines().toList(), firstLine);
    }

    int size() {
        return lines.size();
    }

    String get(int index) {
        return index >= 0 && index < size() ? lines.get(index) : "";
    }

    boolean isAtMargin(int index) {
        return !get(index).isBlank() && !get(index).startsWith(" ");
    }

    /** The next line at the margin after this one, else the size. */
    int nextAtMargin(int index) {
        int at = index + 1;
        while (at < size() && !isAtMargin(at)) {
            at++;
        }
        return Math.min(at, size());
    }

    /** The same, but past a Markdown fence that this line opens. */
    int nextBlock(int index) {
        String fence = get(index).startsWith("```") ? "```" : get(index).startsWith("~~~") ? "~~~" : "";
        int at = nextAtMargin(index);
        if (fence.isEmpty()
                || get(index)
                        .substring(fence.length())
                        .replaceFirst("^[`~]+", "")
                        .contains(fence)
                || isUnderline(index)) {
            return at;
        }
        while (at < size() && !get(at).startsWith(fence)) {
            at++;
        }
        return nextAtMargin(at);
    }

    /** Whether the line is a rule as long as the title above it. */
    private boolean isUnderline(int index) {
        return get(index).length() > 3
                && get(index).strip().length() == get(index - 1).strip().length()
                && get(index).strip().chars().distinct().count() == 1;
    }

    /** Those lines, less blank ones at the ends and the indentation that they share. */
    TextLines block(int start, int end) {
        int from = start;
        int to = Math.min(end, size());
        while (from < to && get(from).isBlank()) {
            from++;
        }
        while (to > from && get(to - 1).isBlank()) {
            to--;
        }
        List<String> kept = from < to ? lines.subList(from, to) : List.of();
        int shared = kept.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        return new TextLines(
                kept.stream()
                        .map(line -> line.isBlank() ? "" : line.substring(shared))
                        .toList(),
                firstLine + from);
    }

    /** An item's text: the rest of its first line, then the lines up to {@code end}. */
    String hanging(String first, int index, int end) {
        String rest = block(index + 1, end).text();
        if (first.isBlank() || rest.isEmpty()) {
            return first.isBlank() ? rest : first.strip();
        }
        // After `::` the lines are code, which only their indentation marks.
        boolean isCode = first.stripTrailing().endsWith("::");
        return first.strip()
                + (isCode || get(index + 1).isBlank() ? "\n\n" : "\n")
                + (isCode ? rest.indent(4).stripTrailing() : rest);
    }

    String text() {
        return String.join("\n", lines);
    }

    /** Adds those lines as prose, with their indentation, unless they are blank. */
    void addProse(int from, int to, List<Section> sections) {
        String text = String.join("\n", lines.subList(from, to)).stripTrailing();
        if (!text.isEmpty()) {
            sections.add(new Section.Prose(text, firstLine + from));
        }
    }
}
