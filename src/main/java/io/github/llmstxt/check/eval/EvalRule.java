package io.github.llmstxt.check.eval;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** What the questions show about an index. */
public enum EvalRule implements RuleConstant {
    UNFINDABLE_ANSWER(
            Severity.WARNING,
            "A search of the index does not find the page that answers a question. Put the question's words in the page's title or description."),
    UNLISTED_ANSWER(
            Severity.WARNING,
            "A question's page is not in the index. List the page, or correct the question's `page`."),
    MODEL_CHOSE_OTHER_PAGE(
            Severity.WARNING,
            "Given the index and a question, the model chose another page. Make the two descriptions tell the pages apart.");

    private final Terms terms;

    EvalRule(Severity severity, String summary) {
        this.terms = new Terms(severity, summary);
    }

    @Override
    public Terms terms() {
        return terms;
    }
}
