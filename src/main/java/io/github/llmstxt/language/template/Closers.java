package io.github.llmstxt.language.template;

import java.util.HashSet;
import java.util.Set;

/** Finds the closing delimiters in one text, front to back. One that is missing is not searched for again. */
public final class Closers {
    private final String text;
    private final Set<String> missing = new HashSet<>();

    public Closers(String text) {
        this.text = text;
    }

    /** The mark's offset, or -1. */
    public int find(String mark, int from) {
        int at = missing.contains(mark) ? -1 : text.indexOf(mark, from);
        if (at < 0) {
            missing.add(mark);
        }
        return at;
    }
}
