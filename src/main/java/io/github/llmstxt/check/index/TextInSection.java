package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile.Block;
import io.github.llmstxt.language.llmstxt.IndexFile.Kind;
import java.util.function.Consumer;

/** Free text belongs between the summary and the first section. One finding for each section. */
final class TextInSection extends IndexCheck {

    TextInSection() {
        super(
                "text-in-section",
                Severity.INFO,
                "A section holds something other than a list, on which strict readers fail. Move it above the first section.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        boolean unreported = false;
        for (Block block : index.file().blocks()) {
            if (block.level() == 2) {
                unreported = true;
            } else if (unreported && block.kind() != Kind.LIST && block.kind() != Kind.HEADING) {
                unreported = false;
                report.accept(
                        at(
                                index.path(),
                                block.line(),
                                "A section should hold only a list of links. Move this text above the first section, or into a description."));
            }
        }
    }
}
