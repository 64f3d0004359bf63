package io.github.llmstxt.publish.notes;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** What {@code describe} found, and what has become of its results since. */
public enum DescriptionRule implements RuleConstant {
    STALE_DESCRIPTION(
            Severity.WARNING,
            "A page changed after a model described it, so that description is not used. Run `describe`."),
    VAGUE_DESCRIPTION(
            Severity.INFO, "A model judged a page's description too vague to choose the page by. Rewrite it."),
    OUTDATED_DESCRIPTION(
            Severity.INFO, "A model judged that a page's description no longer fits the page. Rewrite it."),
    UNUSABLE_REPLY(
            Severity.WARNING,
            "The model gave nothing usable for a page. Run `describe` again, or write the description.");

    private final Terms terms;

    DescriptionRule(Severity severity, String summary) {
        this.terms = new Terms(severity, summary);
    }

    @Override
    public Terms terms() {
        return terms;
    }
}
