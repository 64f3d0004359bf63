package io.github.llmstxt.cli;

/** The process's exit statuses. */
public final class ExitStatus {
    public static final int FINE = 0;

    /** Drift, or findings at the failing level. */
    public static final int FINDINGS = 1;

    public static final int BAD_INPUT = 2;

    /** A network, GitHub or internal failure. */
    public static final int FAILURE = 3;

    private ExitStatus() {}
}
