package io.github.llmstxt.framework.hugo;

import java.util.function.LongConsumer;

/** Text that counts how often it is read. Hugo's regular expressions cannot backtrack, but Java's can. */
final class MeteredText implements CharSequence {
    private final String text;
    private final LongConsumer onRead;
    private long reads;

    /** {@code onRead} gets the count so far, and throws to end the match. */
    MeteredText(String text, LongConsumer onRead) {
        this.text = text;
        this.onRead = onRead;
    }

    @Override
    public char charAt(int index) {
        onRead.accept(++reads);
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
