package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.finding.Rule;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.text.Names;

/** What MkDocs passes over in silence. */
public enum MkDocsRule implements Rule {
    IGNORED_FRONT_MATTER;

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
        return "An MkDocs page outside the navigation has unreadable front matter, which is ignored. Correct it.";
    }
}
