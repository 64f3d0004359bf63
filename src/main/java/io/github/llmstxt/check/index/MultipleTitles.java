package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import java.util.function.Consumer;

/** The format has one H1. */
final class MultipleTitles extends IndexCheck {

    MultipleTitles() {
        super("multiple-titles", Severity.WARNING, "There is more than one H1. Make the later ones H2 sections.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        index.file().headings().stream()
                .filter(heading -> heading.level() == 1)
                .skip(1)
                .forEach(heading -> report.accept(index.asSection(
                        at(
                                index.path(),
                                heading.line(),
                                "This is a second H1, and readers know only one title. Make it an H2."),
                        heading)));
    }
}
