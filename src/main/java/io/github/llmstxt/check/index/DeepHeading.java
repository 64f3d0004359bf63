package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile.Block;
import java.util.function.Consumer;

/** Sections do not nest. */
final class DeepHeading extends IndexCheck {

    DeepHeading() {
        super(
                "deep-heading",
                Severity.WARNING,
                "A heading is H3 or deeper, which the format does not have. Make it an H2.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        for (Block heading : index.file().headings()) {
            if (heading.level() > 2) {
                String message =
                        "Readers know no H" + heading.level() + ", and may drop what follows it. Make it an H2.";
                report.accept(index.asSection(at(index.path(), heading.line(), message), heading));
            }
        }
    }
}
