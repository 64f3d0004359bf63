package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile.Part;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The reference parser keeps sections in a map by name. */
final class DuplicateSection extends IndexCheck {

    DuplicateSection() {
        super(
                "duplicate-section",
                Severity.WARNING,
                "Two sections have one name, and some readers keep only the last. Merge or rename them.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        Map<String, Part> first = new HashMap<>();
        for (Part section : index.file().sections()) {
            Part earlier = first.putIfAbsent(section.name(), section);
            if (earlier != null) {
                report.accept(
                        at(
                                index.path(),
                                section.line(),
                                "Line " + earlier.line()
                                        + " starts a section of this name too, and some readers keep only the last. Merge them, or rename one."));
            }
        }
    }
}
