package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import java.util.function.Consumer;

/** A rule for an llms.txt. A new one is a subclass and a line in {@link IndexChecks}. */
abstract class IndexCheck extends Check {
    IndexCheck(String id, Severity severity, String summary) {
        super(id, severity, summary);
    }

    abstract void check(IndexSubject index, Consumer<Finding> report);

    /** Whether the rule suggests only what loses nothing and needs no judgement, so that {@code --fix} may apply it. */
    boolean suggestsSafely() {
        return false;
    }
}
