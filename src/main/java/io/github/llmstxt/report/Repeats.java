package io.github.llmstxt.report;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Keeps one message that stands in many places from burying the other findings. For people; JSON and SARIF keep all. */
public final class Repeats {
    private static final int MOST_PLACES = 5;

    /** Of one rule in one file. */
    private static final int MOST_IN_A_FILE = 10;

    private Repeats() {}

    /** The findings in their order, less the later places of each message, which the last one shown counts. */
    public static List<Finding> folded(List<Finding> findings) {
        return folded(findings, Repeats::kind, MOST_PLACES, "The same goes for");
    }

    /** The same, and less the later findings of each rule in each file. */
    public static List<Finding> brief(List<Finding> findings) {
        return folded(
                folded(findings),
                finding -> List.of(
                        finding.rule(), finding.path(), finding.severity().name()),
                MOST_IN_A_FILE,
                "This rule also applies in");
    }

    private static List<Finding> folded(
            List<Finding> findings, Function<Finding, List<String>> kind, int most, String lead) {
        Map<List<String>, Long> places = findings.stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
        Map<List<String>, Integer> seen = new HashMap<>();
        List<Finding> shown = new ArrayList<>();
        for (Finding finding : findings) {
            int place = seen.merge(kind.apply(finding), 1, Integer::sum);
            long more = places.getOrDefault(kind.apply(finding), 0L) - place;
            if (place == most && more > 0) {
                shown.add(finding.withMessage(finding.message() + " " + lead + " " + Wording.count(more, "more place")
                        + ", which `--format json` lists."));
            } else if (place <= most) {
                shown.add(finding);
            }
        }
        return shown;
    }

    private static List<String> kind(Finding finding) {
        return List.of(finding.rule(), finding.message(), finding.suggestion().orElse(""));
    }
}
