package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.core.finding.Severity;

/** A rule that is a class of its own. */
abstract class Check implements Rule {
    private final String id;
    private final Severity severity;
    private final String summary;

    Check(String id, Severity severity, String summary) {
        this.id = id;
        this.severity = severity;
        this.summary = summary;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Severity severity() {
        return severity;
    }

    @Override
    public final String summary() {
        return summary;
    }
}
