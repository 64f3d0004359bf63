package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Severity;
import java.util.Optional;

/** An index is for choosing a page, not for reading it. */
final class LongDescription extends DescriptionCheck {

    private static final int LONGEST = 400;

    LongDescription() {
        super("long-description", Severity.INFO, "A description is over 400 characters. Keep it to a sentence or two.");
    }

    @Override
    Optional<String> problem(String title, String description) {

        int length = description.codePointCount(0, description.length());
        return length > LONGEST ? Optional.of("has a description of " + length + " characters") : Optional.empty();
    }
}
