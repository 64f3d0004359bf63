package io.github.llmstxt.check.expand;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** What can keep a page that was read out of a context file. */
public enum ExpandRule implements RuleConstant {
    NOT_TEXT;

    @Override
    public Terms terms() {
        return new Terms(
                Severity.WARNING,
                "A link leads to an image, an archive or the like, which `expand` leaves out. Link to a text version.");
    }
}
