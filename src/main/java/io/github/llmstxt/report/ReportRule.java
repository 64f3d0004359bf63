package io.github.llmstxt.report;

import io.github.llmstxt.finding.Rule;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.text.Names;

/** What only the reports themselves raise. */
public enum ReportRule implements Rule {
    STALE_FILE;

    @Override
    public String id() {
        return Names.kebab(this);
    }

    @Override
    public Severity severity() {
        return Severity.WARNING;
    }

    @Override
    public String summary() {
        return "Drift, as SARIF and annotations show it. Run `llmstxt generate`. Its level is fixed.";
    }
}
