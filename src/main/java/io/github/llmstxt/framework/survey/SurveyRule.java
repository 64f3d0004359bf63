package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** What a survey can leave open, or find at odds. */
public enum SurveyRule implements RuleConstant {
    UNKNOWN_SITE_URL(Severity.WARNING, "The site's URL is unknown, so only part of the work is done. Set `site-url`."),
    CONFLICTING_SITE_URL(Severity.WARNING, "Two files disagree on the site's URL. Correct one, or set `site-url`."),
    MANIFEST_DISAGREES(
            Severity.WARNING, "The manifest keeps files where a first run would not put them. The message says why.");

    private final Terms terms;

    SurveyRule(Severity severity, String summary) {
        this.terms = new Terms(severity, summary);
    }

    @Override
    public Terms terms() {
        return terms;
    }
}
