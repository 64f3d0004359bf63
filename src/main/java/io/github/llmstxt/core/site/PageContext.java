package io.github.llmstxt.core.site;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What a {@link Content} may use while it converts one page. Each belongs to one thread. */
public final class PageContext {
    /** Converting a file has a fixed cost, so a fan of tiny includes must count for more than its text. */
    private static final int LEAST_INCLUDE_COST = 1024;

    private static final Set<String> LOSSES =
            Set.of(SourceRule.NEEDS_BUILD.id(), SourceRule.MISSING_INCLUDE.id(), SourceRule.UNSAFE_PATH.id());

    private final Page page;
    private final Landmarks landmarks;
    private final Linker linker;
    private final Repository repository;
    private final Settings settings;
    private final Findings findings;
    private final Deque<String> openIncludes = new ArrayDeque<>();
    private long expanded;

    public PageContext(Page page, Linker linker, Repository repository, Settings settings, Findings findings) {
        this.page = page;
        this.landmarks = new Landmarks(page.source());
        this.linker = linker;
        this.repository = repository;
        this.settings = settings;
        this.findings = findings;
    }

    public Page page() {
        return page;
    }

    public Site site() {
        return linker.site();
    }

    public PageIndex pages() {
        return linker.pages();
    }

    public Repository repository() {
        return repository;
    }

    public Settings settings() {
        return settings;
    }

    public SourceFile source() {
        return repository.page(page.source());
    }

    public Landmarks landmarks() {
        return landmarks;
    }

    /** After a finding that text is left out, the page itself says so too. */
    public void report(Finding finding) {
        findings.add(finding);
        if (LOSSES.contains(finding.rule())) {
            landmarks.gap(RepoPath.of(finding.path()), finding.line());
        }
    }

    /** Whether a path as it is written in that file leads to a page, or to a file that the site serves as it is. */
    public boolean serves(String path, RepoPath writtenIn) {
        return linker.serves(path, page, writtenIn);
    }

    /** The repository's file that a path names, as it is written in that file. */
    public Optional<RepoPath> fileNamed(String path, RepoPath writtenIn) {
        return linker.candidateFiles(path, page, writtenIn).stream()
                .filter(repository::isFile)
                .findFirst();
    }

    /** The absolute URL, safe in Markdown, of a link or image as it is written at that place. */
    public String link(String written, RepoPath writtenIn, int line) {
        return linker.resolve(written, page, writtenIn, line);
    }

    /**
     * Passes an included file's whole text to {@code expand}, which may include further files. A file that is missing,
     * forbidden or already being included is a finding at {@code writtenIn:line}, and gives nothing.
     *
     * @param part names the region or range, or is empty; a file may include another part of itself
     */
    public <T> Optional<T> include(
            RepoPath file, String part, RepoPath writtenIn, int line, Function<String, T> expand) {
        String key = file + "#" + part;
        String place = writtenIn.value();
        if (repository.isForbidden(file)) {
            report(SourceRule.UNSAFE_PATH.at(
                    place, line, file + " is outside the repository or in .git, so it is not read. Commit a copy."));
        } else if (!repository.isFile(file)) {
            report(
                    linker.isBuilt(file)
                            ? SourceRule.NEEDS_BUILD.at(
                                    place,
                                    line,
                                    "Git ignores " + file
                                            + ", so its text is left out. Make it before this runs, or build the site and pass --html.")
                            : SourceRule.MISSING_INCLUDE.at(place, line, file + " does not exist. Correct the path."));
        } else if (openIncludes.contains(key) || (part.isEmpty() && file.equals(page.source()))) {
            report(SourceRule.CYCLIC_INCLUDE.at(place, line, file + " includes itself. Remove this include."));
        } else {
            Limit.INCLUDE_DEPTH.check(openIncludes.size() + 1L, place, line);
            String text = repository.text(file);
            countExpansion(Math.max(text.length(), LEAST_INCLUDE_COST), writtenIn, line);
            openIncludes.push(key);
            try {
                return Optional.of(expand.apply(text));
            } finally {
                openIncludes.pop();
            }
        }
        return Optional.empty();
    }

    /** Charges text that an include or a template adds against the page's limit. */
    public void countExpansion(int characters, RepoPath writtenIn, int line) {
        // The floor stops endless tiny expansions as surely as a few large ones.
        expanded += Math.max(characters, 256);
        Limit.INCLUDE_EXPANSION.check(expanded, writtenIn.value(), line);
    }
}
