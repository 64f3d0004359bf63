package io.github.llmstxt.language.template;

/** The line of each offset in a text, for offsets that are asked for in rising order. */
public final class LineCounter {
    private final String text;
    private int counted;
    private int line;

    public LineCounter(String text, int firstLine) {
        this.text = text;
        this.line = firstLine;
    }

    public int at(int offset) {
        for (; counted < offset; counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        return line;
    }
}
