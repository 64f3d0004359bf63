package io.github.llmstxt.cli;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.finding.SourceRule;
import java.util.List;

/** The process's exit statuses. */
public final class ExitStatus {
    public static final int FINE = 0;

    /** Drift, or findings at the failing level. */
    public static final int FINDINGS = 1;

    public static final int BAD_INPUT = 2;

    /** A network, GitHub or internal failure. */
    public static final int FAILURE = 3;

    private ExitStatus() {}

    /** Whether input that cannot be read keeps generated files from being updated, though an index was still checked. */
    static boolean isBadInput(List<Finding> findings) {
        return findings.stream()
                .anyMatch(finding ->
                        finding.severity() == Severity.ERROR && finding.rule().equals(SourceRule.BAD_INPUT.id()));
    }
}
