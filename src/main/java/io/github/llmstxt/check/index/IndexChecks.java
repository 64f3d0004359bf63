package io.github.llmstxt.check.index;

import io.github.llmstxt.check.curated.CuratedRule;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import java.util.List;

/** The rules for an llms.txt that need no more than its text and its surroundings. */
public final class IndexChecks {
    static final NotAnIndex NOT_AN_INDEX = new NotAnIndex();
    private static final IndexCheck MISSING_TITLE = new MissingTitle();

    public static final List<IndexCheck> ALL = List.of(
            NOT_AN_INDEX,
            MISSING_TITLE,
            new MultipleTitles(),
            new MissingSummary(),
            new DeepHeading(),
            new DuplicateSection(),
            new EmptySection(),
            new TextInSection(),
            new NoLinks(),
            new ItemWithoutLink(),
            new ItemFormat(),
            new NoBreakSpace(),
            new HtmlInIndex(),
            new IndexTooLarge(),
            new InvalidLink(),
            new DuplicateUrl(),
            new DuplicatePage(),
            new RelativeLink(),
            new LinkWithQuery(),
            new NonCanonicalLink(),
            new MissingDescription(),
            new TruncatedDescription(),
            new LongDescription(),
            new DescriptionRepeatsTitle(),
            new MeaninglessDescription());

    private IndexChecks() {}

    /** The findings at their rules' own levels, by line. */
    public static List<Finding> run(IndexSubject index) {
        boolean isOtherFile = !index.file().startsWithTitle()
                && NOT_AN_INDEX
                        .inspect(index.path(), index.file().lines().text())
                        .isPresent();
        return run(index, isOtherFile ? List.of(NOT_AN_INDEX, MISSING_TITLE) : ALL);
    }

    static List<Finding> run(IndexSubject index, List<IndexCheck> checks) {
        Findings findings = new Findings();
        checks.forEach(check -> check.check(index, findings::add));
        return findings.sorted();
    }

    /** Whether {@code --fix} may apply the finding's suggestion. */
    public static boolean isSafeRepair(Finding finding) {
        return finding.suggestion().isPresent()
                && (finding.rule().equals(CuratedRule.MOVED_LINK.id())
                        || ALL.stream()
                                .anyMatch(check ->
                                        check.suggestsSafely() && check.id().equals(finding.rule())));
    }
}
