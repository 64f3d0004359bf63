package io.github.llmstxt.language.markdown;

/**
 * Keeps searches for a closing mark linear in one text. A search that fails is paid for; once they have cost several
 * times the text's length, which no real page does, further ones may look only a little way ahead.
 */
final class Lookahead {
    private static final int PASSES = 32;
    private static final int SHORT = 80;

    private final String text;
    private long budget;

    Lookahead(String text) {
        this.text = text;
        this.budget = (long) PASSES * text.length();
    }

    /** How far a search from there may look. */
    int limit(int from, int wanted) {
        return budget > 0 ? wanted : Math.min(wanted, from + SHORT);
    }

    void failed(int from, int reached) {
        budget -= reached - from;
    }

    /** The offset of a closing mark that ends by {@code to}, or -1. */
    int find(String mark, int from, int to) {
        int last = limit(from, to) - mark.length();
        char first = mark.charAt(0);
        for (int at = from; at <= last; at++) {
            if (text.charAt(at) == first && text.startsWith(mark, at)) {
                return at;
            }
        }
        failed(from, Math.max(from, last));
        return -1;
    }

    /** The end of the code span whose backticks start at {@code from}, or -1. */
    int codeSpanEnd(int from, int to) {
        int opened = Lines.runEnd(text, from);
        int limit = limit(opened, to);
        for (int at = Lines.find(text, '`', opened, limit); at >= 0; ) {
            int runEnd = Lines.runEnd(text, at);
            if (runEnd - at == opened - from) {
                return runEnd;
            }
            at = Lines.find(text, '`', runEnd, limit);
        }
        failed(from, Math.max(from, limit));
        return -1;
    }

    /** The end of the JavaScript in the brackets that open at {@code from}, or -1. */
    int bracketsEnd(int from, int to) {
        int limit = limit(from, to);
        int end = JavaScript.bracketsEnd(text, from, limit);
        if (end < 0) {
            failed(from, limit);
        }
        return end;
    }
}
