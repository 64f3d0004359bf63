package io.github.llmstxt.language.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A trigger character that the scanner met, as an {@link InlineRule} sees it; valid only during that call. To keep
 * conversion linear, look ahead with {@link #match}, {@link #find} and their like, and not with {@code indexOf}.
 */
public final class Inline {
    private static final int LONGEST_MATCH = 600;

    private final Reading reading;
    private final InlineScanner scanner;
    private final int start;
    private final int limit;

    Inline(Reading reading, InlineScanner scanner, int start, int limit) {
        this.reading = reading;
        this.scanner = scanner;
        this.start = start;
        this.limit = limit;
    }

    public Conversion conversion() {
        return reading.conversion;
    }

    public Place place() {
        return reading.place(start);
    }

    /** The whole text of the enclosing passage, to which all offsets refer. */
    public String text() {
        return reading.text;
    }

    /** The offset of the trigger. */
    public int start() {
        return start;
    }

    /** The end of the paragraph, heading or table row. A replacement may reach past it. */
    public int limit() {
        return limit;
    }

    /** The character that far from the trigger; a line feed outside the text. */
    public char peek(int distance) {
        return Lines.at(reading.text, start + distance);
    }

    public boolean startsWith(String prefix) {
        return reading.text.startsWith(prefix, start);
    }

    /** Whether the text from the trigger to {@code end} has its lines to itself. */
    public boolean standsAlone(int end) {
        return Lines.isFirstOnLine(reading.text, start) && Lines.isBlank(reading.text, end);
    }

    /** The match of a pattern at the trigger, within the paragraph and a few hundred characters; or null. */
    public @Nullable Matcher match(Pattern pattern) {
        Matcher matcher = pattern.matcher(reading.text).region(start, Math.min(limit, start + LONGEST_MATCH));
        return matcher.lookingAt() ? matcher : null;
    }

    /** The offset of a closing mark between two offsets, or -1. */
    public int find(String mark, int from, int to) {
        return reading.lookahead.find(mark, from, to);
    }

    /** The end of the code span whose backticks start at an offset, or -1. */
    public int codeSpanEnd(int from) {
        return Lines.at(reading.text, from) == '`' ? reading.lookahead.codeSpanEnd(from, limit) : -1;
    }

    /** The end of the JavaScript in the brackets that the trigger opens, if that is by {@code to}; or -1. */
    public int bracketsEnd(int to) {
        return reading.lookahead.bracketsEnd(start, to);
    }

    /** The text between two offsets, with its place. */
    public Passage passage(int from, int to) {
        return reading.passageAt(from, reading.text.substring(from, to));
    }

    /** Puts finished inline Markdown, or nothing, in place of the text from the trigger to {@code end}. */
    public boolean replace(int end, String markdown) {
        scanner.replace(start, beyondTrigger(end), markdown, false);
        return true;
    }

    /** The same with finished blocks, which split the paragraph. In a heading or table row they become one line. */
    public boolean replaceWithBlocks(int end, String markdown) {
        scanner.replace(start, beyondTrigger(end), markdown, true);
        return true;
    }

    /** Leaves the text up to {@code end} as written and unscanned. */
    public boolean keep(int end) {
        scanner.keep(beyondTrigger(end));
        return true;
    }

    private int beyondTrigger(int end) {
        return Math.max(end, start + 1);
    }
}
