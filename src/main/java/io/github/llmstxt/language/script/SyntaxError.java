package io.github.llmstxt.language.script;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;

/** Text that is no script. It has no stack trace because the parser also throws it to back out of a guess. */
final class SyntaxError extends RuntimeException {
    private final int line;
    private final String problem;

    SyntaxError(int line, String problem) {
        super(problem, null, false, false);
        this.line = line;
        this.problem = problem;
    }

    InputException in(RepoPath file) {
        return new InputException(
                file.value(), line, "invalid script: " + problem + ". Check the quotes, commas and brackets there.");
    }
}
