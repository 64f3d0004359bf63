package io.github.llmstxt.publish;

import io.github.llmstxt.finding.Rule;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.text.Names;

/** What can go wrong between a site's pages and its files. */
public enum PublishRule implements Rule {
    DUPLICATE_ROUTE(Severity.WARNING, "Two sources have one URL, so only the first is listed. Move one of them."),
    UNMATCHED_SETTING(Severity.WARNING, "A glob or path in the config matches no page. Correct or remove it."),
    MARKDOWN_IN_SOURCES(Severity.WARNING, "The generator would render the written `.md` files as pages. Use `--out`."),
    FULL_TEXT_SIZE(Severity.WARNING, "llms-full.txt is over 1.5 MB. Set `full.layout` to `sections` or `none`.");

    private final Severity severity;
    private final String summary;

    PublishRule(Severity severity, String summary) {
        this.severity = severity;
        this.summary = summary;
    }

    @Override
    public String id() {
        return Names.kebab(this);
    }

    @Override
    public Severity severity() {
        return severity;
    }

    @Override
    public String summary() {
        return summary;
    }
}
