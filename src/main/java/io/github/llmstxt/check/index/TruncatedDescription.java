package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Severity;
import java.util.List;
import java.util.Optional;

/** An excerpt of a fixed length often stops before it has said anything. */
final class TruncatedDescription extends DescriptionCheck {

    private static final List<String> ELLIPSES =
            List.of("...", "\u2026", "[...]", "[\u2026]", "&hellip;", "[&hellip;]");

    TruncatedDescription() {
        super(
                "truncated-description",
                Severity.WARNING,
                "A description was cut short, and ends in an ellipsis. Write a whole sentence.");
    }

    @Override
    Optional<String> problem(String title, String description) {

        return ELLIPSES.stream().anyMatch(description::endsWith)
                ? Optional.of("has a description that is cut short")
                : Optional.empty();
    }
}
