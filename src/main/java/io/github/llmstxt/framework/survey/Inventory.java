package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.OwnFolders;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks a repository for its sites and for the indexes that people committed. Both come shallowest first. */
final class Inventory {
    private static final int DEEPEST = 5;
    /** Below a generator's root nearly all folders are its own content, which can be vast. */
    private static final int DEEPEST_BELOW_GENERATOR = 3;

    /** An llms.txt in a folder of another name is most often a saved copy of another project's. */
    private static final Set<String> SERVED_FOLDERS = Set.of(
            "assets", "doc", "docs", "html", "public", "site", "src", "static", "web", "website", "www", "wwwroot");

    private static final String[] PROJECT_FILES = {"package.json", "pyproject.toml", "Cargo.toml", "go.mod"};

    private final Scope scope;
    private final Repository repository;
    private final Lineup lineup;
    private final List<Framework> frameworks;
    private final GitIgnore gitIgnore;
    private final List<Candidate> sites = new ArrayList<>();
    private final List<RepoPath> indexes = new ArrayList<>();
    private final Set<RepoPath> ours = new HashSet<>();
    private @Nullable InputException unreadableConfig;

    private record Step(RepoPath folder, int levelsLeft) {}

    /** Only {@code frameworks} are looked for. */
    Inventory(Scope scope, Lineup lineup, List<Framework> frameworks) {
        this.scope = scope;
        this.repository = scope.repository();
        this.lineup = lineup;
        this.frameworks = frameworks;
        this.gitIgnore = new GitIgnore(repository);
        List<Step> level = List.of(new Step(scope.folder(), DEEPEST));
        while (!level.isEmpty()) {
            level = level.stream().flatMap(step -> visit(step).stream()).toList();
        }
        indexes.removeIf(ours::contains);
        if (unreadableConfig != null
                && indexes.isEmpty()
                && sites.stream().noneMatch(site -> lineup.kindOf(site.framework()) == Lineup.Kind.GENERATOR)) {
            throw unreadableConfig;
        }
    }

    List<Candidate> sites() {
        return sites;
    }

    /** Those that no manifest of ours lists. */
    List<RepoPath> indexes() {
        return indexes;
    }

    /** The innermost site around an index. A package's own index belongs to no site around the package. */
    Optional<Candidate> siteOf(RepoPath index) {
        return sites.stream()
                .filter(site -> index.isWithin(site.root()))
                .max(Comparator.comparingInt(site -> site.root().segments().size()))
                .filter(site -> site.root().equals(index.parent()) || !isProject(index.parent()));
    }

    boolean isProject(RepoPath folder) {
        return repository.firstFile(folder, PROJECT_FILES).isPresent();
    }

    private List<Step> visit(Step step) {
        RepoPath folder = step.folder();
        Optional<Candidate> site = siteIn(folder);
        site.ifPresent(sites::add);
        // Asking what a commit holds can cost a request for each folder.
        if (site.isPresent()
                || folder.equals(scope.folder())
                || repository.isFile(folder.resolve(FileNames.MANIFEST))) {
            scope.manifestIn().apply(folder).ifPresent(files -> files.forEach(file -> ours.add(repository.real(file))));
        }
        if (site.isPresent()
                || folder.equals(scope.folder())
                || SERVED_FOLDERS.contains(folder.name())
                || isProject(folder)) {
            addIndex(folder.resolve(FileNames.INDEX));
            addIndex(folder.resolve(".well-known").resolve(FileNames.INDEX));
        }
        boolean isGenerator = site.filter(found -> lineup.kindOf(found.framework()) == Lineup.Kind.GENERATOR)
                .isPresent();
        int levelsLeft = isGenerator ? Math.min(step.levelsLeft(), DEEPEST_BELOW_GENERATOR) : step.levelsLeft();
        return levelsLeft == 0
                ? List.of()
                : repository.list(folder).stream()
                        .filter(child ->
                                repository.isFolder(child) && OwnFolders.includes(child) && !gitIgnore.ignores(child))
                        .map(child -> new Step(child, levelsLeft - 1))
                        .toList();
    }

    private void addIndex(RepoPath file) {
        if (!repository.isFile(file) || gitIgnore.ignores(file)) {
            return;
        }
        RepoPath real = repository.real(file);
        if (!indexes.contains(real) && scope.stored().read(real).isPresent()) {
            indexes.add(real);
        }
    }

    private Optional<Candidate> siteIn(RepoPath folder) {
        for (Framework framework : frameworks) {
            try {
                if (framework.detects(repository, folder) && !isPartOfAnother(framework, folder)) {
                    return Optional.of(new Candidate(framework, folder));
                }
            } catch (InputException problem) {
                // A broken file in some corner matters only if it may be the config of the one site.
                unreadableConfig = unreadableConfig == null ? problem : unreadableConfig;
            }
        }
        return Optional.empty();
    }

    /** HTML inside another site is one of its pages, static files or builds, unless it is set up to be served apart. */
    private boolean isPartOfAnother(Framework framework, RepoPath folder) {
        if (!framework.equals(lineup.folder())) {
            return false;
        }
        List<Candidate> around =
                sites.stream().filter(site -> folder.isWithin(site.root())).toList();
        boolean besideAppsOnly =
                around.stream().allMatch(site -> site.framework().equals(lineup.app()));
        return !around.isEmpty() && !(besideAppsOnly && folder.name().equals("docs"));
    }
}
