package io.github.llmstxt.framework.plain;

import io.github.llmstxt.config.Settings;
import io.github.llmstxt.framework.Frameworks;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.source.GitIgnore;
import io.github.llmstxt.source.Glob;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Chooses the files of a repository with no site that are worth reading. Git-ignored ones never are. */
final class RepositoryFiles {
    private static final Set<String> DOCS_FOLDERS = Set.of("docs", "doc", "documentation");
    private static final Set<String> EXAMPLE_FOLDERS = Set.of("examples", "example", "samples");
    private static final Set<String> NOT_PROSE = Set.of("vendor", "venv", "third_party", "testdata", "fixtures");

    private final LoadContext context;
    private final Repository repository;
    private final GitIgnore gitIgnore;

    RepositoryFiles(LoadContext context) {
        this.context = context;
        this.repository = context.repository();
        this.gitIgnore = new GitIgnore(repository);
    }

    /** The README and its like. GitHub looks for them in {@code .github} too. */
    List<RepoPath> standard() {
        Map<String, RepoPath> byName = new LinkedHashMap<>();
        for (RepoPath folder : List.of(context.root(), context.root().resolve(".github"))) {
            for (RepoPath file : repository.list(folder)) {
                if (repository.isFile(file) && StandardFile.of(file).isPresent() && !gitIgnore.ignores(file)) {
                    byName.merge(
                            file.stem().toLowerCase(Locale.ROOT),
                            file,
                            (first, next) -> Prose.isMarkup(first) ? first : next);
                }
            }
        }
        return byName.values().stream()
                .sorted(Comparator.comparing(file -> StandardFile.of(file).orElseThrow()))
                .toList();
    }

    List<RepoPath> docsFolders() {
        return foldersNamed(DOCS_FOLDERS);
    }

    List<RepoPath> docsIn(RepoPath folder) {
        return repository.walk(folder, this::isVisible).stream()
                .filter(this::isPage)
                .toList();
    }

    /** An example that has a README is told by that alone: its other files are its material. */
    List<RepoPath> examples() {
        List<RepoPath> examples = new ArrayList<>();
        for (RepoPath folder : foldersNamed(EXAMPLE_FOLDERS)) {
            for (RepoPath file :
                    repository.walk(folder, sub -> isVisible(sub) && !isOneExample(sub.parent(), folder))) {
                if (isPage(file) && (isReadme(file) || !isOneExample(file.parent(), folder))) {
                    examples.add(file);
                }
            }
        }
        return examples;
    }

    /** Files elsewhere that the config's globs name. */
    List<RepoPath> requested() {
        Settings settings = context.settings();
        List<String> globs = new ArrayList<>(settings.include());
        globs.addAll(settings.optional());
        settings.sections().forEach(section -> globs.addAll(section.pages()));
        if (globs.isEmpty()) {
            return List.of();
        }
        Predicate<String> named = Glob.anyOf(globs);
        return repository.walk(context.root(), folder -> !gitIgnore.ignores(folder)).stream()
                .filter(file -> Prose.isMarkup(file)
                        && named.test(file.relativeTo(context.settingsFolder()))
                        && !gitIgnore.ignores(file))
                .toList();
    }

    private boolean isOneExample(RepoPath folder, RepoPath examples) {
        if (Frameworks.GENERATORS.stream().anyMatch(generator -> generator.detects(repository, folder))) {
            return true;
        }
        return !folder.equals(examples)
                && repository
                        .firstFile(folder, "README.md", "README.rst", "readme.md")
                        .isPresent()
                && repository.list(folder).stream().anyMatch(file -> repository.isFile(file) && !Prose.isMarkup(file));
    }

    private List<RepoPath> foldersNamed(Set<String> names) {
        return repository.list(context.root()).stream()
                .filter(folder -> names.contains(folder.name().toLowerCase(Locale.ROOT)) && repository.isFolder(folder))
                .toList();
    }

    private boolean isPage(RepoPath file) {
        return Prose.isMarkup(file) && isVisible(file) && !file.name().equals("SUMMARY.md");
    }

    private boolean isVisible(RepoPath path) {
        String name = path.name();
        return !name.startsWith(".") && !name.startsWith("_") && !NOT_PROSE.contains(name) && !gitIgnore.ignores(path);
    }

    private static boolean isReadme(RepoPath file) {
        return file.stem().equalsIgnoreCase("readme");
    }
}
