package io.github.llmstxt.report;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import java.util.List;

/** What a check found: the one thing that every renderer takes. */
public record Report(List<Finding> findings, Drift drift) {

    public long count(Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
