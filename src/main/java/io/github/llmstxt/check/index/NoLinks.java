package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile;
import java.util.function.Consumer;

/** Readers take pages only from the lists under H2 headings. */
final class NoLinks extends IndexCheck {

    NoLinks() {
        super(
                "no-links",
                Severity.WARNING,
                "No section lists a link, so the index leads nowhere. Add an H2 and a list of pages.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        IndexFile file = index.file();
        if (file.sections().stream()
                .flatMap(section -> section.items().stream())
                .allMatch(item -> item.links().isEmpty())) {
            report.accept(
                    at(
                            index.path(),
                            1,
                            file.links().isEmpty()
                                    ? "The index has no links. Add a `## ` heading and lines of `- [title](url): description`."
                                    : "No link is in a list under an H2, where readers look for them. Put a `## ` heading above each list."));
        }
    }
}
