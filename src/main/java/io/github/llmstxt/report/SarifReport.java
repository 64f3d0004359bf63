package io.github.llmstxt.report;

import static io.github.llmstxt.core.data.JsonText.object;

import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Urls;
import java.util.List;
import java.util.Map;

/** SARIF 2.1.0, as code scanning reads it. */
final class SarifReport {
    private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

    private SarifReport() {}

    static String of(List<Finding> findings, RuleBook rules) {
        List<String> ruleIds =
                findings.stream().map(Finding::rule).distinct().sorted().toList();
        Map<String, Object> driver = object(
                "name",
                "llmstxt",
                "rules",
                ruleIds.stream().map(id -> rule(id, rules)).toList());
        List<Map<String, Object>> results = findings.stream()
                .map(finding -> result(finding, ruleIds.indexOf(finding.rule())))
                .toList();
        Map<String, Object> run = object("tool", object("driver", driver), "results", results);
        return JsonText.of(object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)));
    }

    private static Map<String, Object> rule(String id, RuleBook rules) {
        Map<String, Object> descriptor = object("id", id);
        rules.find(id)
                .ifPresent(rule -> descriptor.putAll(object(
                        "shortDescription", object("text", rule.summary()),
                        "defaultConfiguration", object("level", level(rule.severity())))));
        return descriptor;
    }

    private static Map<String, Object> result(Finding finding, int ruleIndex) {
        Map<String, Object> result = object(
                "ruleId", finding.rule(),
                "ruleIndex", ruleIndex,
                "level", level(finding.severity()),
                "message", object("text", finding.message()));
        if (!finding.path().isEmpty()) {
            Map<String, Object> place =
                    object("artifactLocation", artifact(finding), "region", object("startLine", finding.line()));
            result.put("locations", List.of(object("physicalLocation", place)));
            finding.suggestion().ifPresent(text -> result.put("fixes", List.of(fix(finding, text))));
        }
        return result;
    }

    /** A region of one line ends before its line break, so a deletion must reach to the next line's start. */
    private static Map<String, Object> fix(Finding finding, String text) {
        Map<String, Object> region = object("startLine", finding.line());
        if (text.isEmpty()) {
            region.putAll(object("endLine", finding.line() + 1, "endColumn", 1));
        }
        Map<String, Object> replacement = object("deletedRegion", region, "insertedContent", object("text", text));
        Map<String, Object> change =
                object("artifactLocation", artifact(finding), "replacements", List.of(replacement));
        return object("artifactChanges", List.of(change));
    }

    private static Map<String, Object> artifact(Finding finding) {
        return object("uri", uri(finding.path()));
    }

    private static String uri(String pathOrUrl) {
        if (!Urls.isHttp(pathOrUrl)) {
            return Urls.encodePath(pathOrUrl.replace('\\', '/')).replace(":", "%3A");
        }
        int pathEnd = Urls.pathEnd(pathOrUrl);
        int pathStart = (pathOrUrl.substring(0, pathEnd) + "/").indexOf('/', "https://".length());
        String path = Urls.encodePath(Urls.decode(pathOrUrl.substring(pathStart, pathEnd)));
        String suffix = pathEnd == pathOrUrl.length()
                ? ""
                : pathOrUrl.charAt(pathEnd) + Urls.encodePath(Urls.decode(pathOrUrl.substring(pathEnd + 1)));
        return pathOrUrl.substring(0, pathStart) + path + suffix;
    }

    private static String level(Severity severity) {
        return severity == Severity.INFO ? "note" : severity.id();
    }
}
