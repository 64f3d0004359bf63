package io.github.llmstxt.report.review;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.report.Repeats;
import io.github.llmstxt.report.Report;
import java.util.Comparator;
import java.util.List;

/** A report's findings, gravest first, each linked to its line. */
record FindingList(Report report, String sourceUrl) {
    String render(Folding folding) {
        List<Finding> findings = Repeats.folded(report.findings()).stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
        return folding.list("", findings, finding -> "- " + statement(finding, place(finding)));
    }

    static String statement(Finding finding) {
        return statement(finding, "");
    }

    private static String statement(Finding finding, String place) {
        String level = finding.severity() == Severity.INFO
                ? "note"
                : finding.severity().id();
        return "**" + Names.humanize(level) + "**" + place + ": " + SafeMarkdown.message(finding.message()) + " <sub>"
                + SafeMarkdown.text(finding.rule()) + "</sub>";
    }

    private String place(Finding finding) {
        String path = finding.path();
        if (path.isEmpty()) {
            return "";
        }
        if (Urls.isHttp(path)) {
            return " at " + SafeMarkdown.link(SafeMarkdown.code(path), path);
        }
        String label = SafeMarkdown.code(path + ":" + finding.line());
        boolean committed = report.drift().files().stream()
                .noneMatch(
                        file -> file.before().isEmpty() && file.path().value().equals(path));
        String url = sourceUrl + Urls.encodePath(path) + "?plain=1#L" + finding.line();
        return " in " + (committed ? SafeMarkdown.link(label, url) : label);
    }
}
