package io.github.llmstxt.publish;

import io.github.llmstxt.core.finding.RuleConstant;
import io.github.llmstxt.core.finding.Severity;

/** What can go wrong between a site's pages and its files. */
public enum PublishRule implements RuleConstant {
    DUPLICATE_ROUTE(Severity.WARNING, "Two sources have one URL, so only the first is listed. Move one of them."),
    UNMATCHED_SETTING(Severity.WARNING, "A glob or path in the config matches no page. Correct or remove it."),
    MARKDOWN_IN_SOURCES(Severity.WARNING, "The generator would render the written `.md` files as pages. Use `--out`."),
    FOREIGN_FILE(
            Severity.WARNING, "A file that the tool did not write is in the way, and is kept. `--force` replaces it."),
    FULL_TEXT_SIZE(Severity.WARNING, "llms-full.txt is over 1.5 MB. Set `full.layout` to `sections` or `none`.");

    private final Terms terms;

    PublishRule(Severity severity, String summary) {
        this.terms = new Terms(severity, summary);
    }

    @Override
    public Terms terms() {
        return terms;
    }
}
