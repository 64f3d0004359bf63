package io.github.llmstxt.language.template;

import io.github.llmstxt.core.data.Data;
import java.util.stream.Collectors;

/** The template languages that share {@code {{ }}} and {@code {% %}}. */
public enum Syntax {
    /** Ruby's, which Jekyll runs. */
    LIQUID,
    /** The liquidjs package, which Eleventy runs. */
    LIQUID_JS,
    NUNJUCKS,
    /** Python's, which Nunjucks imitates. */
    JINJA;

    boolean isLiquid() {
        return this == LIQUID || this == LIQUID_JS;
    }

    /** A value as a template prints it. Nunjucks puts commas between a list's items. */
    String text(Data value) {
        return this == NUNJUCKS && value.isSequence()
                ? value.items().stream().map(item -> item.text().orElse("")).collect(Collectors.joining(","))
                : Values.text(value);
    }

    /** Liquid takes empty text and zero for true. Only Jinja takes an empty list or mapping for false. */
    boolean isTrue(Data value) {
        boolean canBeEmpty = this == JINJA
                ? !value.isUnknown()
                : this == NUNJUCKS && value.text().isPresent();
        boolean falsy = canBeEmpty && Values.isEmpty(value);
        return !value.isAbsent() && !value.isFalse() && !falsy;
    }
}
