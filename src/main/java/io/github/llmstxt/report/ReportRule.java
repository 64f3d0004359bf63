package io.github.llmstxt.report;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** What only the reports themselves raise. */
public enum ReportRule implements RuleConstant {
    STALE_FILE;

    @Override
    public Terms terms() {
        return new Terms(
                Severity.WARNING,
                "Drift, as SARIF and annotations show it. Run `llmstxt generate`. Its level is fixed.");
    }
}
