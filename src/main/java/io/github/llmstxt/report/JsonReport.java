package io.github.llmstxt.report;

import static io.github.llmstxt.core.data.JsonText.object;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.finding.Finding;
import java.util.List;
import java.util.Map;

/** Findings and drift for scripts. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Report report) {
        Drift drift = report.drift();
        Map<String, Object> changes = object(
                "changed", !drift.isEmpty(),
                "files", drift.files().stream().map(JsonReport::file).toList(),
                "pages", drift.pages().stream().map(JsonReport::page).toList());
        return JsonText.of(object("findings", findings(report.findings()), "drift", changes));
    }

    public static String of(List<Finding> findings) {
        return JsonText.of(object("findings", findings(findings)));
    }

    private static List<Map<String, Object>> findings(List<Finding> findings) {
        return findings.stream().map(JsonReport::finding).toList();
    }

    private static Map<String, Object> finding(Finding finding) {
        Map<String, Object> members = object(
                "rule", finding.rule(),
                "severity", finding.severity(),
                "path", finding.path(),
                "line", finding.line(),
                "message", finding.message());
        finding.suggestion().ifPresent(suggestion -> members.put("suggestion", suggestion));
        return members;
    }

    private static Map<String, Object> file(Drift.FileDrift file) {
        return object("path", file.path(), "before", file.before(), "after", file.after());
    }

    private static Map<String, Object> page(Drift.PageDrift page) {
        Map<String, Object> members = object("change", page.kind(), "title", page.title(), "url", page.url());
        if (!page.before().equals(page.after())) {
            members.putAll(object("before", page.before(), "after", page.after()));
        }
        return members;
    }
}
