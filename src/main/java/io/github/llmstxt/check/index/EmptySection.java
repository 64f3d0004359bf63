package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile.Block;
import java.util.List;
import java.util.function.Consumer;

/** A heading that promises pages and lists none. */
final class EmptySection extends IndexCheck {

    EmptySection() {
        super("empty-section", Severity.WARNING, "A section has nothing in it. List its pages, or delete the heading.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        List<Block> blocks = index.file().blocks();
        for (int i = 0; i < blocks.size(); i++) {
            int nextLevel = i + 1 < blocks.size() ? blocks.get(i + 1).level() : 1;
            if (blocks.get(i).level() == 2 && (nextLevel == 1 || nextLevel == 2)) {
                report.accept(at(
                        index.path(),
                        blocks.get(i).line(),
                        "This section is empty. List its pages, or delete the heading."));
            }
        }
    }
}
