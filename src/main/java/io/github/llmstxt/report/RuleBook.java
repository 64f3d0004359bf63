package io.github.llmstxt.report;

import io.github.llmstxt.core.finding.Rule;
import java.util.Optional;

/** Finds a rule by its id, for the formats that describe each rule beside its findings. */
@FunctionalInterface
public interface RuleBook {
    Optional<Rule> find(String id);
}
