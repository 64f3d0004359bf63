package io.github.llmstxt.pipeline;

import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.site.Omission;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.source.RepoPath;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The pages that could not be read. One stops the run, unless its place alone keeps it out of the output. */
final class UnreadablePages {
    private static final Set<Omission> BY_PLACE =
            EnumSet.of(Omission.BLOG_POST, Omission.OTHER_VERSION, Omission.TRANSLATION);

    private final Predicate<RepoPath> excluded;
    private final SortedMap<RepoPath, InputException> problems = new ConcurrentSkipListMap<>();

    UnreadablePages(Predicate<RepoPath> excluded) {
        this.excluded = excluded;
    }

    void add(RepoPath page, InputException problem) {
        if (!excluded.test(page)) {
            problems.put(page, problem);
        }
    }

    /** Publishes, and then stops at the first such page that the output needs. */
    Publication requireUnlisted(Supplier<Publication> publish) {
        Publication publication;
        try {
            publication = publish.get();
        } catch (InputException later) {
            // It may only follow from a page that was read as empty.
            throw problems.values().stream().findFirst().orElse(later);
        }
        Map<RepoPath, Boolean> isLeftOut = publication.site().pages().stream()
                .filter(page -> problems.containsKey(page.source()))
                .collect(Collectors.toMap(
                        Page::source,
                        page -> page.omission().filter(BY_PLACE::contains).isPresent(),
                        Boolean::logicalAnd));
        problems.forEach((page, problem) -> {
            if (!isLeftOut.getOrDefault(page, false)) {
                throw problem;
            }
        });
        return publication;
    }

    /** A link to such a page may miss the URL that its front matter sets. */
    List<Finding> warnings() {
        return problems.values().stream()
                .map(problem -> problem.toFinding().withSeverity(Severity.WARNING))
                .toList();
    }
}
