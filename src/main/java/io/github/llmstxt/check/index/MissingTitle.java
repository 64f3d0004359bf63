package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.language.llmstxt.IndexFile.Block;
import java.util.Optional;
import java.util.function.Consumer;

/** Readers take the project's name from the first line. */
final class MissingTitle extends IndexCheck {

    MissingTitle() {
        super(
                "missing-title",
                Severity.ERROR,
                "The file does not start with an H1, the one part that the format requires. Only a warning if the H1 comes later.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        IndexFile file = index.file();
        if (file.startsWithTitle()) {
            return;
        }
        Optional<Block> late = file.headings().stream().findFirst().filter(heading -> heading.level() == 1);
        if (late.isPresent()) {
            String message = "The title on line " + late.get().line()
                    + " must come first. Move what precedes it below the summary.";
            report.accept(at(index.path(), file.blocks().get(0).line(), message).withSeverity(Severity.WARNING));
        } else {
            report.accept(
                    at(index.path(), 1, "There is no title at the start. Begin with `# ` and the project's name."));
        }
    }
}
