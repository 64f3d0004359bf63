package io.github.llmstxt.action;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.check.eval.Regressions;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.remote.github.FindingKey;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.IndexDiff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pull request's drift and findings, split into those that it causes and those that its base has already.
 *
 * @param diff of the indexes, for the drift that it causes
 */
record Attribution(Report caused, Report inherited, String diff) {
    /** For when the base cannot be generated. */
    static Attribution allOf(Account whole) {
        return new Attribution(whole.report(), Account.NOTHING, whole.diff());
    }

    /** Without the base: what lies on the pull request's own lines is its doing. */
    static Attribution byLine(Report report, Predicate<Finding> isItsOwn) {
        Map<Boolean, List<Finding>> split = report.findings().stream().collect(Collectors.partitioningBy(isItsOwn));
        return new Attribution(
                new Report(split.getOrDefault(true, List.of()), Drift.NONE),
                new Report(split.getOrDefault(false, List.of()), Drift.NONE),
                "");
    }

    static Attribution between(Revision base, Revision merged, Account whole) {
        Report before = base.report();
        Map<String, Integer> unmatched = new HashMap<>();
        before.findings().forEach(finding -> unmatched.merge(FindingKey.of(finding), 1, Integer::sum));
        List<Finding> fresh =
                new ArrayList<>(Regressions.between(merged.sources(), base.generation(), merged.generation()));
        List<Finding> old = new ArrayList<>();
        for (Finding finding : whole.report().findings()) {
            (unmatched.merge(FindingKey.of(finding), -1, Integer::sum) < 0 ? fresh : old).add(finding);
        }
        Drift stale = whole.report().drift();
        Set<RepoPath> touched = merged.snapshot().differences(base.snapshot());
        // Once the pull request edits the generated files itself, only the files as they stand tell what is left.
        if (stale.files().stream().anyMatch(file -> touched.contains(file.path())) || stale.isEmpty()) {
            return new Attribution(new Report(fresh, stale), new Report(old, Drift.NONE), whole.diff());
        }
        Drift caused = merged.generation().driftSince(base.generation());
        return new Attribution(
                new Report(fresh, caused),
                new Report(old, before.drift()),
                IndexDiff.of(caused, base.generated(), merged.generated()));
    }

    /** All findings, with the drift that the merge would leave. */
    Report whole(Drift drift) {
        return new Report(
                Stream.concat(caused.findings().stream(), inherited.findings().stream())
                        .sorted()
                        .toList(),
                drift);
    }

    /** Notes alone, and what was there before, are not worth a notification. */
    boolean isWorthTelling() {
        return !caused.drift().isEmpty() || FailOn.WARNING.fails(caused);
    }
}
