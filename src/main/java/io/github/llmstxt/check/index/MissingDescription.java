package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Severity;
import java.util.Optional;

/** Agents choose pages by their descriptions. */
final class MissingDescription extends DescriptionCheck {

    MissingDescription() {
        super(
                "missing-description",
                Severity.INFO,
                "An entry has no description, so only its title can match a question. Add a sentence.");
    }

    @Override
    Optional<String> problem(String title, String description) {

        return description.isEmpty() ? Optional.of("has no description") : Optional.empty();
    }
}
