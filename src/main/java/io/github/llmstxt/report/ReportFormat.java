package io.github.llmstxt.report;

import io.github.llmstxt.core.finding.Finding;
import java.util.List;

/** The forms in which findings and drift are printed. Every rendering is empty or ends with a line break. */
public enum ReportFormat {
    TEXT,
    JSON,
    SARIF,
    GITHUB;

    /** The result of a check: findings, drift and, for people, a verdict. */
    public String render(Report report, RuleBook rules) {
        return switch (this) {
            case TEXT -> TextReport.of(report);
            case JSON -> JsonReport.of(report);
            case SARIF -> SarifReport.of(DriftFindings.addedTo(report), rules);
            case GITHUB -> Annotations.of(DriftFindings.addedTo(report)) + DriftText.of(report.drift());
        };
    }

    /** Findings alone. As text or annotations, no findings give no output. */
    public String render(List<Finding> findings, RuleBook rules) {
        return switch (this) {
            case TEXT -> TextReport.of(findings);
            case JSON -> JsonReport.of(findings);
            case SARIF -> SarifReport.of(findings, rules);
            case GITHUB -> Annotations.of(findings);
        };
    }
}
