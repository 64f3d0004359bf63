package io.github.llmstxt.expand;

import io.github.llmstxt.finding.Rule;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.text.Names;

/** What can keep a page that was read out of a context file. */
public enum ExpandRule implements Rule {
    NOT_TEXT;

    @Override
    public String id() {
        return Names.kebab(this);
    }

    @Override
    public Severity severity() {
        return Severity.WARNING;
    }

    @Override
    public String summary() {
        return "A link leads to an image, an archive or the like, which `expand` leaves out. Link to a text version.";
    }
}
