package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Names;
import java.util.Optional;

/** Compares the words alone, whatever their case and punctuation. */
final class DescriptionRepeatsTitle extends DescriptionCheck {

    DescriptionRepeatsTitle() {
        super(
                "description-repeats-title",
                Severity.INFO,
                "A description only repeats the title. Say what the page answers.");
    }

    @Override
    Optional<String> problem(String title, String description) {

        String words = Names.slug(description);
        return !words.isEmpty() && words.equals(Names.slug(title))
                ? Optional.of("has a description that only repeats its title")
                : Optional.empty();
    }
}
