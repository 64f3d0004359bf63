package io.github.llmstxt.core.finding;

import io.github.llmstxt.core.text.Names;

/** A rule that is an enum constant, and takes its id from its name: {@code DEAD_LINK} is {@code dead-link}. */
public interface RuleConstant extends Rule {
    record Terms(Severity severity, String summary) {}

    String name();

    Terms terms();

    @Override
    default String id() {
        return Names.kebabOfConstant(name());
    }

    @Override
    default Severity severity() {
        return terms().severity();
    }

    @Override
    default String summary() {
        return terms().summary();
    }
}
