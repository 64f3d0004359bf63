package io.github.llmstxt.action;

/** How the step ends. */
public enum Status {
    FINE,
    /** Drift, or findings at the failing level. */
    FINDINGS,
    BAD_INPUT,
    /** GitHub refused or failed, or we did. */
    FAILURE
}
