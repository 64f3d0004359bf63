package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile;
import java.util.Optional;
import java.util.function.Consumer;

/** A rule for the description of each entry under a section. */
abstract class DescriptionCheck extends IndexCheck {
    DescriptionCheck(String id, Severity severity, String summary) {
        super(id, severity, summary);
    }

    /** What is wrong, worded to follow the entry's title: {@code has no description}. */
    abstract Optional<String> problem(String title, String description);

    @Override
    final void check(IndexSubject index, Consumer<Finding> report) {
        for (IndexFile.Item item : index.listedItems()) {
            item.link()
                    .flatMap(link -> message(
                            link.text(),
                            item.description(),
                            "After the link and a colon, say in one sentence what the page answers."))
                    .ifPresent(message -> report.accept(at(index.path(), item.line(), message)));
        }
    }

    final Optional<String> message(String title, String description, String fix) {
        return problem(title, description).map(problem -> "\"" + title + "\" " + problem + ". " + fix);
    }
}
