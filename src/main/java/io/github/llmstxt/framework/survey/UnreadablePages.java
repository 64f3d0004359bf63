package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The pages that could not be read. One holds the generated files back, unless its place alone keeps it out of them. */
public final class UnreadablePages {
    private static final Set<Omission> BY_PLACE =
            EnumSet.of(Omission.BLOG_POST, Omission.OTHER_VERSION, Omission.TRANSLATION);

    private final Predicate<RepoPath> excluded;
    private final SortedMap<RepoPath, InputException> problems = new ConcurrentSkipListMap<>();

    public UnreadablePages(Predicate<RepoPath> excluded) {
        this.excluded = excluded;
    }

    public void add(RepoPath page, InputException problem) {
        if (!excluded.test(page)) {
            problems.put(page, problem);
        }
    }

    /** Does the work. If it fails after such a page was read as empty, that page is the likelier cause. */
    public <T> T blamedFor(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException later) {
            throw problems.values().stream().findFirst().orElse(later);
        }
    }

    /** Those that the output needs, each with what is wrong. The site's pages carry their final omissions. */
    public SortedMap<RepoPath, InputException> neededBy(Site site) {
        Map<RepoPath, Boolean> isLeftOut = site.pages().stream()
                .filter(page -> problems.containsKey(page.source()))
                .collect(Collectors.toMap(
                        Page::source,
                        page -> page.omission().filter(BY_PLACE::contains).isPresent(),
                        Boolean::logicalAnd));
        SortedMap<RepoPath, InputException> needed = new TreeMap<>(problems);
        needed.keySet().removeIf(page -> isLeftOut.getOrDefault(page, false));
        return needed;
    }

    /** A link to such a page may miss the URL that its front matter sets. */
    public List<Finding> warnings() {
        return problems.values().stream()
                .map(problem -> problem.toFinding().withSeverity(Severity.WARNING))
                .toList();
    }
}
