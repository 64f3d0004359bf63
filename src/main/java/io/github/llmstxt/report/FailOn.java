package io.github.llmstxt.report;

import io.github.llmstxt.core.finding.Severity;

/** The least that makes a run fail. */
public enum FailOn {
    /** Errors. */
    ERROR,
    /** Errors or drift. */
    DRIFT,
    /** Errors or warnings. */
    WARNING,
    NEVER;

    public boolean fails(Report report) {
        boolean hasErrors = report.count(Severity.ERROR) > 0;
        return switch (this) {
            case ERROR -> hasErrors;
            case DRIFT -> hasErrors || !report.drift().isEmpty();
            case WARNING -> hasErrors || report.count(Severity.WARNING) > 0;
            case NEVER -> false;
        };
    }
}
