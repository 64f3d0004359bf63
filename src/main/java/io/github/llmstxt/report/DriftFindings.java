package io.github.llmstxt.report;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.Finding;
import java.util.ArrayList;
import java.util.List;

/** Drift for the formats that know only findings. */
final class DriftFindings {
    private DriftFindings() {}

    static List<Finding> addedTo(Report report) {
        List<Finding> findings = new ArrayList<>(report.findings());
        for (Drift.FileDrift file : report.drift().files()) {
            findings.add(ReportRule.STALE_FILE.at(
                    file.path().value(),
                    1,
                    "This file is out of date: " + DriftText.sizeChange(file) + ". Run `llmstxt generate`."));
        }
        return findings;
    }
}
