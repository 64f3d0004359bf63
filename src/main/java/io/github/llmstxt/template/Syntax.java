package io.github.llmstxt.template;

import io.github.llmstxt.data.Data;

/** The template languages that share {@code {{ }}} and {@code {% %}}. */
public enum Syntax {
    LIQUID,
    NUNJUCKS;

    /** Liquid takes empty text and zero for true. */
    boolean isTrue(Data value) {
        boolean falsy = this == NUNJUCKS && value.text().isPresent() && Values.isEmpty(value);
        return !value.isAbsent() && !value.isFalse() && !falsy;
    }
}
