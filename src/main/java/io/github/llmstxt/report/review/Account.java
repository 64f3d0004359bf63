package io.github.llmstxt.report.review;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.report.Report;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a run has to tell: the content of a comment, a job summary, or the body of a pull request or issue.
 *
 * @param verdict the heading, a few words
 * @param report the drift and findings to show
 * @param inherited on a pull request, those that its base has already
 * @param diff of the indexes, or empty
 */
public record Account(String verdict, List<Notice> notices, Report report, Report inherited, String diff) {
    public static final Report NOTHING = new Report(List.of(), Drift.NONE);

    public static Account of(String verdict, Report report) {
        return new Account(verdict, List.of(), report, NOTHING, "");
    }

    public static Account stoppedBy(InputException problem) {
        return of("stopped by bad input", new Report(List.of(problem.toFinding()), Drift.NONE));
    }

    public Account withVerdict(String words) {
        return new Account(words, notices, report, inherited, diff);
    }

    public Account with(Notice notice) {
        List<Notice> all = Stream.concat(notices.stream(), Stream.of(notice)).toList();
        return new Account(verdict, all, report, inherited, diff);
    }
}
