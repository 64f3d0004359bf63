package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.source.GitIgnore;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.OwnFolders;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.Framework;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses the files of a repository with no site that are worth reading. Git-ignored ones never are. */
final class RepositoryFiles {
    private static final Set<String> DOCS_FOLDERS = Set.of("docs", "doc", "documentation");
    private static final Set<String> EXAMPLE_FOLDERS = Set.of("examples", "example", "samples");
    private static final Set<String> NOT_PROSE = Set.of("vendor", "venv", "third_party", "testdata", "fixtures");

    private static final Set<String> FOR_AGENTS = Set.of("agents", "claude", "gemini", "skill");

    private final LoadContext context;
    private final Repository repository;
    private final GitIgnore gitIgnore;
    private final List<Framework> generators;

    RepositoryFiles(LoadContext context, List<Framework> generators) {
        this.generators = generators;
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

    /** Where a docs folder is an application, only its content is the docs. */
    List<RepoPath> docsFolders() {
        return foldersNamed(DOCS_FOLDERS).stream()
                .map(docs -> Stream.of("content", "src/content")
                        .map(docs::resolve)
                        .filter(content ->
                                repository.isFolder(content) && repository.isFile(docs.resolve("package.json")))
                        .findFirst()
                        .orElse(docs))
                .toList();
    }

    List<RepoPath> docsIn(RepoPath folder) {
        return repository.walk(folder, this::isVisible).stream()
                .filter(this::isPage)
                .toList();
    }

    /** The book at the top, in a folder there, or in that folder's {@code src}; the first of several. */
    Optional<Book> book() {
        List<RepoPath> tops = Stream.concat(docsFolders().stream(), repository.list(context.root()).stream())
                .filter(folder -> repository.isFolder(folder) && isVisible(folder) && OwnFolders.includes(folder))
                .sorted(Comparator.comparing(folder -> !folder.name().equals("src")))
                .toList();
        return Stream.concat(
                        Stream.of(context.root()), tops.stream().flatMap(top -> Stream.of(top, top.resolve("src"))))
                .flatMap(folder -> Book.in(folder, repository).stream())
                .findFirst();
    }

    /** What the README sends its readers on to, other than its own translations. */
    List<RepoPath> linkedFrom(RepoPath readme) {
        return ReadingOrder.linkedFrom(readme, repository).stream()
                .filter(file -> file.isWithin(context.root()) && repository.isFile(file) && isPage(file))
                .filter(file -> !FOR_AGENTS.contains(file.stem().toLowerCase(Locale.ROOT)))
                .filter(file -> RepoPath.of(file.relativeTo(context.root())).segments().stream()
                        .noneMatch(name -> isHidden(name) || DocsTranslations.namesTranslation(name)))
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
        List<String> globs = globs();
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

    /** The working notes that the config does not ask for, by their path or by a glob that is meant for notes. */
    Predicate<RepoPath> unwantedNotes(Optional<Book> book) {
        Set<RepoPath> linked = new HashSet<>();
        for (RepoPath folder :
                Stream.concat(Stream.of(context.root()), docsFolders().stream()).toList()) {
            repository
                    .firstFile(folder, "_sidebar.md", "README.md", "readme.md", "index.md")
                    .ifPresent(contents -> linked.addAll(ReadingOrder.linkedFrom(contents, repository)));
        }
        WorkingNotes notes = new WorkingNotes(repository, context.root(), linked);
        List<String> globs = globs();
        Predicate<String> asked = Glob.anyOf(globs.stream()
                .filter(glob -> !glob.contains("*") || WorkingNotes.areNamedBy(glob))
                .flatMap(glob -> Stream.of(glob, glob + (WorkingNotes.areNamedBy(glob) ? "/**" : "")))
                .toList());
        Set<RepoPath> chapters = Set.copyOf(book.map(Book::chapters).orElse(List.of()));
        return file -> !chapters.contains(file)
                && !asked.test(file.relativeTo(context.settingsFolder()))
                && notes.includes(file);
    }

    private List<String> globs() {
        Settings settings = context.settings();
        List<String> globs = new ArrayList<>(settings.include());
        globs.addAll(settings.optional());
        settings.sections().forEach(section -> globs.addAll(section.pages()));
        return globs;
    }

    private boolean isOneExample(RepoPath folder, RepoPath examples) {
        if (generators.stream().anyMatch(generator -> generator.detects(repository, folder))) {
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
        return !isHidden(path.name()) && !gitIgnore.ignores(path);
    }

    private static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("_") || NOT_PROSE.contains(name);
    }

    private static boolean isReadme(RepoPath file) {
        return file.stem().equalsIgnoreCase("readme");
    }
}
