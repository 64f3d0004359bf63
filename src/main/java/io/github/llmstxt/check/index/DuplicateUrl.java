package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.language.llmstxt.IndexFile.Item;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import io.github.llmstxt.language.llmstxt.IndexFile.Part;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A repeated link spends an agent's context twice. */
final class DuplicateUrl extends IndexCheck {

    DuplicateUrl() {
        super(
                "duplicate-url",
                Severity.WARNING,
                "A URL is linked twice. Keep one; `--fix` deletes a line that its section already has.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {

        Set<Integer> repeatedLines = repeatedLines(index.file());
        Map<String, Link> first = new HashMap<>();
        for (Link link : index.file().links()) {
            Link earlier = first.putIfAbsent(Urls.decode(link.url()), link);
            if (earlier != null) {
                Finding finding = at(
                        index.path(),
                        link.line(),
                        link.url() + " is already linked on line " + earlier.line() + ". Keep one of them.");
                report.accept(repeatedLines.contains(link.line()) ? finding.suggesting("") : finding);
            }
        }
    }

    @Override
    boolean suggestsSafely() {
        return true;
    }

    /** The one-line items that say exactly what an earlier one of their section does, and so can go with no loss. */
    private static Set<Integer> repeatedLines(IndexFile file) {
        Set<Integer> repeated = new HashSet<>();
        for (Part section : file.sections()) {
            Set<String> seen = new HashSet<>();
            for (Item item : section.items()) {
                if (!item.isNested()
                        && item.line() == item.lastLine()
                        && !seen.add(file.lines().get(item.line()))) {
                    repeated.add(item.line());
                }
            }
        }
        return repeated;
    }
}
