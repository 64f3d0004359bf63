package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** How an index that people write can disagree with the site's pages. */
public enum CuratedRule implements RuleConstant {
    MOVED_LINK(
            Severity.WARNING,
            "A linked page clearly moved. `generate` and `validate --fix` give the link its new URL."),
    DEAD_LINK(Severity.ERROR, "A link into the docs leads to no page. Correct it, or delete its line."),
    DRAFT_LINK(
            Severity.ERROR, "A link leads to a draft, which the site does not serve. Publish it, or delete the line."),
    UNLISTED_PAGE(Severity.WARNING, "A page of the site or the sitemap is in no index. Add the suggested line.");

    private final Terms terms;

    CuratedRule(Severity severity, String summary) {
        this.terms = new Terms(severity, summary);
    }

    @Override
    public Terms terms() {
        return terms;
    }
}
