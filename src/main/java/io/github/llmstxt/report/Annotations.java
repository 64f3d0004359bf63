package io.github.llmstxt.report;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.core.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** Findings as the workflow commands that GitHub shows beside a file's lines. */
public final class Annotations {
    /** The runner drops the rest. */
    private static final int MOST_PER_SEVERITY = 10;

    private static final int MOST_CHARACTERS = 4000;

    private Annotations() {}

    /** One command a line, errors first. Findings past the runner's cap follow as plain text, so none is lost. */
    public static String of(List<Finding> findings) {
        StringBuilder commands = new StringBuilder();
        List<Finding> pastCap = new ArrayList<>();
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
            List<Finding> level = Repeats.folded(findings.stream()
                    .filter(finding -> finding.severity() == severity)
                    .toList());
            int shown = Math.min(level.size(), MOST_PER_SEVERITY);
            level.subList(0, shown).forEach(finding -> commands.append(command(finding)));
            pastCap.addAll(level.subList(shown, level.size()));
        }
        if (!pastCap.isEmpty()) {
            commands.append(Wording.count(pastCap.size(), "more finding") + ", past GitHub's limit on annotations:\n");
        }
        return commands + TextReport.of(pastCap);
    }

    /** One annotation that is tied to no file, with its line break. */
    public static String message(Severity severity, String message) {
        return "::" + name(severity) + "::" + data(message) + "\n";
    }

    /** Has the runner hide this line of text wherever the log would show it. */
    public static String mask(String secret) {
        return "::add-mask::" + secret.replace("%", "%25") + "\n";
    }

    private static String command(Finding finding) {
        boolean inFile = !finding.path().isEmpty() && !Urls.isHttp(finding.path());
        String file = inFile ? "file=" + property(finding.path()) + ",line=" + finding.line() + "," : "";
        String url = Urls.isHttp(finding.path()) ? finding.path() + ":" + finding.line() + ": " : "";
        return "::" + name(finding.severity()) + " " + file + "title=" + property(finding.rule()) + "::"
                + data(url + finding.message()) + "\n";
    }

    private static String name(Severity severity) {
        return severity == Severity.INFO ? "notice" : severity.id();
    }

    private static String data(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= MOST_CHARACTERS;
        String shown = fits ? text : text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS)) + "...";
        return LogText.lines(shown.replace("%", "%25"), "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
