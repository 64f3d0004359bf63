package io.github.llmstxt.template;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.finding.Limit;
import io.github.llmstxt.source.RepoPath;

/** The work and the text that one page's templates may take. */
public final class Budget {
    private static final int CHARACTERS_PER_STEP = 64;

    private long steps;
    private String path = "";
    private int line;

    /** Moves to a tag, which takes a step. */
    public void enter(RepoPath file, int tagLine) {
        path = file.value();
        line = tagLine;
        spend(1);
    }

    public void spend(long amount) {
        steps += amount;
        Limit.EVALUATION_STEPS.check(steps, path, line);
    }

    /** Charges for reading or making a value, by its size. */
    public Data charged(Data value) {
        checkLength(Values.size(value));
        spend(1L + (value.isSequence() ? value.items().size() : Values.size(value) / CHARACTERS_PER_STEP));
        return value;
    }

    public void checkLength(long characters) {
        Limit.INCLUDE_EXPANSION.check(characters, path, line);
    }

    public void checkDepth(int depth) {
        Limit.NESTING.check(depth, path, line);
    }
}
