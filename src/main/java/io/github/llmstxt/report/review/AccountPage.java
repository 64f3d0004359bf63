package io.github.llmstxt.report.review;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.report.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Lays an account out as Markdown: the verdict and what to do first, then the details, with long lists folded.
 *
 * @param site the site's folder, or empty for the whole repository
 * @param sourceUrl what a file's path is appended to for a link
 */
public record AccountPage(String site, String sourceUrl) {
    /** GitHub refuses a comment or a pull request's body above 65,536 characters. */
    static final int BODY_CHARACTERS = 60_000;
    /** GitHub drops a summary above 1 MiB, and a character takes up to three bytes. */
    static final int SUMMARY_CHARACTERS = 340_000;

    private static final int MOST_ROWS = 512;

    /** For a comment, a pull request or an issue. */
    public String body(Account account) {
        return fit(account, BODY_CHARACTERS);
    }

    public String summary(Account account) {
        return fit(account, SUMMARY_CHARACTERS);
    }

    /** One finding as an inline review comment, with its fix as a suggestion. */
    public static String inline(Finding finding) {
        String fix = finding.suggestion()
                .map(line -> "\n\n" + SafeMarkdown.fence("suggestion", line))
                .filter(block -> block.length() < BODY_CHARACTERS / 2)
                .orElse("");
        return FindingList.statement(finding) + fix;
    }

    /** Lists get shorter until the page fits, so that it is never cut inside a fold or a fence. */
    private String fit(Account account, int limit) {
        for (int rows = MOST_ROWS; ; rows /= 2) {
            String page = render(account, new Folding(rows));
            if (page.length() <= limit || rows == 0) {
                return page;
            }
        }
    }

    private String render(Account account, Folding folding) {
        Report report = account.report();
        List<String> blocks = new ArrayList<>();
        blocks.add("### llms.txt" + (site.isEmpty() ? "" : " in " + SafeMarkdown.code(site)) + ": "
                + SafeMarkdown.message(account.verdict()));
        account.notices().stream()
                .sorted(Comparator.comparing(Notice::severity).reversed())
                .forEach(notice -> blocks.add(notice.markdown()));
        blocks.add(DriftTables.pages(report.drift(), folding));
        blocks.add(new FindingList(report, sourceUrl).render(folding));
        blocks.add(DriftTables.sizes(report.drift(), folding));

        blocks.add(alreadyStale(account.inherited().drift(), folding));
        blocks.add(Folding.fold(
                "Other findings on the site: "
                        + Findings.tally(account.inherited().findings()),
                new FindingList(account.inherited(), sourceUrl).render(folding)));
        blocks.add(diff(account.diff(), folding));
        return Folding.join(blocks) + "\n";
    }

    private static String alreadyStale(Drift drift, Folding folding) {
        return Folding.fold(
                "Already out of date before this pull request: " + tally(drift),
                Folding.join(List.of(DriftTables.pages(drift, folding), DriftTables.sizes(drift, folding))));
    }

    private static String diff(String diff, Folding folding) {
        List<String> lines = diff.lines().toList();
        String shown = lines.stream()
                .limit(folding.mostRows())
                .map(line -> (line.startsWith(" ") ? " " : "") + SafeMarkdown.clip(line))
                .collect(Collectors.joining("\n"));
        return shown.isEmpty()
                ? ""
                : Folding.fold(
                        "Diff of the index",
                        Folding.join(List.of(SafeMarkdown.listing("diff", shown), folding.rest(lines.size()))));
    }

    /** The page changes in a few words: {@code 2 pages added, 1 moved}. */
    public static String tally(Drift drift) {
        return DriftTables.tally(drift);
    }
}
