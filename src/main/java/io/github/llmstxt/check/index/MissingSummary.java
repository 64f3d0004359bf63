package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile;
import java.util.function.Consumer;

/** The summary tells an agent whether the rest is worth reading. */
final class MissingSummary extends IndexCheck {

    MissingSummary() {
        super(
                "missing-summary",
                Severity.WARNING,
                "No blockquote follows the title. Add a line of `> ` and what the project is.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        IndexFile file = index.file();
        if (file.summary().filter(summary -> !summary.text().isEmpty()).isEmpty()) {
            file.title()
                    .ifPresent(
                            title -> report.accept(
                                    at(
                                            index.path(),
                                            title.line(),
                                            "No summary follows the title. Add a line of `> ` and one sentence on what the project is.")));
        }
    }
}
