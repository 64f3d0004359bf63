package io.github.llmstxt.script;

import io.github.llmstxt.finding.Limit;
import io.github.llmstxt.source.RepoPath;

/** Holds an evaluation to its limits, and knows the place to name when one is passed. */
final class Budget {
    /** Copying or scanning this many characters costs as much as one step. */
    private static final int CHARACTERS_PER_STEP = 32;

    /** One level of calls takes several levels of statements and expressions. */
    private static final int FRAMES_PER_LEVEL = 4;

    private static final int STEPS_PER_CALL = 5_000;

    private long characters;
    private int depth;
    private RepoPath file = RepoPath.ROOT;
    private int line;

    /** Gives back what a small function costs, so that calling one for every page of a large site stays in bounds. */
    void allowCall() {
        characters = Math.max(0, characters - (long) STEPS_PER_CALL * CHARACTERS_PER_STEP);
    }

    void reset() {
        characters = 0;
        depth = 0;
    }

    void moveTo(RepoPath currentFile, int currentLine) {
        file = currentFile;
        line = currentLine;
    }

    void enter() {
        spend(1);
        Limit.NESTING.check(++depth / FRAMES_PER_LEVEL, file.value(), line);
    }

    void leave() {
        depth--;
    }

    void spend(long steps) {
        spendOnText(steps * CHARACTERS_PER_STEP);
    }

    void spendOnText(long length) {
        characters += length;
        Limit.EVALUATION_STEPS.check(characters / CHARACTERS_PER_STEP, file.value(), line);
    }
}
