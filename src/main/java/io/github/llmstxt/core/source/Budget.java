package io.github.llmstxt.core.source;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Limit;

/** Holds a script, a template or a regular expression to its limits, and knows the place to name when one is passed. */
public final class Budget {
    /** One level of a script's calls takes several levels of statements and expressions. */
    private static final int FRAMES_PER_LEVEL = 4;

    private static final int STEPS_PER_CALL = 5_000;

    private final int charactersPerStep;
    private long characters;
    private int frames;
    private RepoPath file = RepoPath.ROOT;
    private int line;

    /** Copying or scanning {@code charactersPerStep} characters costs as much as one step. */
    private Budget(int charactersPerStep) {
        this.charactersPerStep = charactersPerStep;
    }

    public static Budget forScript() {
        return new Budget(32);
    }

    /** For all the templates of one page. */
    public static Budget forTemplates() {
        return new Budget(64);
    }

    /** For matching a regular expression against one short text. */
    public static Budget forMatch() {
        return new Budget(1);
    }

    public void moveTo(RepoPath currentFile, int currentLine) {
        file = currentFile;
        line = currentLine;
    }

    /** Gives back what a small function costs, so that calling one for every page of a large site stays in bounds. */
    public void allowCall() {
        characters = Math.max(0, characters - (long) STEPS_PER_CALL * charactersPerStep);
    }

    public void reset() {
        characters = 0;
        frames = 0;
    }

    /** Takes a step into a statement, an expression or a value of a script. */
    public void enter() {
        spend(1);
        checkDepth(++frames / FRAMES_PER_LEVEL);
    }

    public void leave() {
        frames--;
    }

    public void spend(long steps) {
        spendOnText(steps * charactersPerStep);
    }

    public void spendOnText(long length) {
        characters += length;
        Limit.EVALUATION_STEPS.check(characters / charactersPerStep, file.value(), line);
    }

    /** Charges for reading or making a value, by its size. */
    public Data charged(Data value) {
        int size = value.text()
                .map(String::length)
                .orElse(value.items().size() + value.entries().size());
        checkLength(size);
        spend(1L + (value.isSequence() ? size : size / charactersPerStep));
        return value;
    }

    public void checkLength(long length) {
        Limit.INCLUDE_EXPANSION.check(length, file.value(), line);
    }

    public void checkDepth(int depth) {
        Limit.NESTING.check(depth, file.value(), line);
    }

    /** Text that charges for each character read, so that a pattern that backtracks without end meets the limit. */
    public CharSequence metered(String text) {
        return new CharSequence() {
            @Override
            public int length() {
                return text.length();
            }

            @Override
            public char charAt(int index) {
                spendOnText(1);
                return text.charAt(index);
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                spendOnText((long) end - start);
                return text.substring(start, end);
            }

            @Override
            public String toString() {
                return text;
            }
        };
    }
}
