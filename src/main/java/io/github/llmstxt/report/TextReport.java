package io.github.llmstxt.report;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.text.LogText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings for people, in the {@code path:line} form that editors and terminals can follow. */
public final class TextReport {
    private TextReport() {}

    public static String of(Report report) {
        String drift = DriftText.of(report.drift());
        String verdict = report.drift().isEmpty()
                ? "Up to date; " + Findings.tally(report.findings()) + ".\n"
                : "Out of date; " + Findings.tally(report.findings())
                        + ". Run `llmstxt generate` and commit the result.\n";
        return Stream.of(of(report.findings()), drift, verdict)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public static String of(List<Finding> findings) {
        StringBuilder text = new StringBuilder();
        for (Finding finding : Repeats.brief(findings)) {
            String place =
                    finding.path().isEmpty() ? "" : finding.path().replace('\n', ' ') + ":" + finding.line() + ": ";
            String statement = place + finding.severity().id() + ": " + finding.message();
            text.append(LogText.lines(statement, "\n    "))
                    .append(" [")
                    .append(finding.rule())
                    .append("]\n");
            finding.suggestion().ifPresent(suggestion -> text.append(fix(suggestion)));
        }
        return text.toString();
    }

    private static String fix(String suggestion) {
        return suggestion.isEmpty()
                ? "    fix: delete the line\n"
                : "    fix: " + LogText.lines(suggestion, "\n         ") + "\n";
    }
}
