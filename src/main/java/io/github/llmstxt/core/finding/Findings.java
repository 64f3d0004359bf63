package io.github.llmstxt.core.finding;

import io.github.llmstxt.core.text.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentSkipListSet;

/** Collects findings from any thread, and gives them back once each, in an order that no scheduling can change. */
public final class Findings {
    private final Set<Finding> collected = new ConcurrentSkipListSet<>();

    public void add(Finding finding) {
        collected.add(finding);
    }

    public void addAll(Collection<Finding> findings) {
        collected.addAll(findings);
    }

    public List<Finding> sorted() {
        return List.copyOf(collected);
    }

    /** {@code 2 errors, 1 warning, 3 notes}, less the levels that do not occur; {@code no findings} if none does. */
    public static String tally(List<Finding> findings) {
        StringJoiner tally = new StringJoiner(", ").setEmptyValue("no findings");
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
            long amount = findings.stream()
                    .filter(finding -> finding.severity() == severity)
                    .count();
            if (amount > 0) {
                tally.add(Wording.count(amount, severity == Severity.INFO ? "note" : severity.id()));
            }
        }
        return tally.toString();
    }
}
