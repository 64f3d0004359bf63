package io.github.llmstxt.language.markdown;

/** Gives the line of an offset, counting only from the offset that was asked for last. */
public final class LineCounter {
    private final String text;
    private int countedTo;
    private int index;

    public LineCounter(String text) {
        this(text, 0);
    }

    public LineCounter(String text, int firstIndex) {
        this.text = text;
        this.index = firstIndex;
    }

    /** The first line is 0, unless it was given another number. */
    public int indexAt(int offset) {
        int target = Math.min(offset, text.length());
        index += target >= countedTo ? Lines.count(text, countedTo, target) : -Lines.count(text, target, countedTo);
        countedTo = target;
        return index;
    }
}
