package io.github.llmstxt.core.finding;

/** Bad usage, config or input: the run stops with status 2. The message says what is wrong, then the fix. */
public final class InputException extends RuntimeException {
    private final String path;
    private final int line;
    private final String problem;

    /** For a problem that is in no file, such as a flag. */
    public InputException(String problem) {
        super(problem);
        this.path = "";
        this.line = 1;
        this.problem = problem;
    }

    public InputException(String path, int line, String problem) {
        super(path + ":" + Math.max(1, line) + ": " + problem);
        this.path = path;
        this.line = Math.max(1, line);
        this.problem = problem;
    }

    public Finding toFinding() {
        return SourceRule.BAD_INPUT.at(path, line, problem);
    }

    /** In the form of a text finding, so that editors can jump to it. */
    public String toConsoleLine() {
        return (path.isEmpty() ? "" : path + ":" + line + ": ") + "error: " + problem;
    }
}
