package io.github.llmstxt.report;

import io.github.llmstxt.finding.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps one message that stands in many places from burying the other findings. For people; JSON and SARIF keep all. */
public final class Repeats {
    private static final int MOST_PLACES = 5;

    private Repeats() {}

    /** The findings in their order, less the later places of each message, which the last one shown counts. */
    public static List<Finding> folded(List<Finding> findings) {
        Map<List<String>, Long> places =
                findings.stream().collect(Collectors.groupingBy(Repeats::kind, Collectors.counting()));
        Map<List<String>, Integer> seen = new HashMap<>();
        List<Finding> shown = new ArrayList<>();
        for (Finding finding : findings) {
            int place = seen.merge(kind(finding), 1, Integer::sum);
            long more = places.getOrDefault(kind(finding), 0L) - place;
            if (place == MOST_PLACES && more > 0) {
                shown.add(finding.withMessage(finding.message() + " The same goes for "
                        + Wording.count(more, "more place") + ", which `--format json` lists."));
            } else if (place <= MOST_PLACES) {
                shown.add(finding);
            }
        }
        return shown;
    }

    private static List<String> kind(Finding finding) {
        return List.of(finding.rule(), finding.message(), finding.suggestion().orElse(""));
    }
}
