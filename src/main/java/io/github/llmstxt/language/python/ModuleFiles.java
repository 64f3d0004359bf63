package io.github.llmstxt.language.python;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.python.Definition.ModuleDef;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the file of a module, as {@code sys.path} would, and parses it once. Safe across threads. */
final class ModuleFiles {
    private static final List<String> SOURCE_FOLDERS = List.of("", "src", "lib", "python");
    private static final Set<String> NO_LIBRARIES = Set.of(
            "node_modules",
            "site-packages",
            "build",
            "dist",
            "test",
            "tests",
            "example",
            "examples",
            "vendor",
            "third_party");
    private static final int DEEPEST_PROJECT = 3;

    private final Repository repository;
    private final Findings findings;
    private final List<RepoPath> nearRoots;
    private final Map<String, Optional<PythonObject>> modules = new ConcurrentHashMap<>();
    private @Nullable List<RepoPath> farRoots;

    ModuleFiles(Repository repository, List<RepoPath> configured, RepoPath docs, Findings findings) {
        this.repository = repository;
        this.findings = findings;
        Set<RepoPath> roots = new LinkedHashSet<>(configured);
        for (int up = 0; up <= docs.segments().size(); up++) {
            addSourceFolders(docs.resolve("../".repeat(up)), roots);
        }
        this.nearRoots = List.copyOf(roots);
    }

    private void addSourceFolders(RepoPath project, Set<RepoPath> roots) {
        SOURCE_FOLDERS.stream()
                .map(project::resolve)
                .filter(folder -> repository.isFolder(folder) && !isPackage(folder))
                .forEach(roots::add);
    }

    /** The other Python projects of a monorepo. */
    private synchronized List<RepoPath> farRoots() {
        if (farRoots == null) {
            Set<RepoPath> roots = new LinkedHashSet<>();
            addProjects(RepoPath.ROOT, roots);
            farRoots = List.copyOf(roots);
        }
        return farRoots;
    }

    private void addProjects(RepoPath folder, Set<RepoPath> roots) {
        if (repository
                .firstFile(folder, "pyproject.toml", "setup.py", "setup.cfg")
                .isPresent()) {
            addSourceFolders(folder, roots);
        }
        if (folder.segments().size() < DEEPEST_PROJECT && !isPackage(folder)) {
            repository.list(folder).stream()
                    .filter(child -> !child.name().startsWith(".")
                            && !NO_LIBRARIES.contains(child.name())
                            && repository.isFolder(child))
                    .forEach(child -> addProjects(child, roots));
        }
    }

    private boolean isPackage(RepoPath folder) {
        return repository.firstFile(folder, "__init__.py", "__init__.pyi").isPresent();
    }

    Optional<PythonObject> module(String name) {
        return Expressions.isDottedName(name) ? modules.computeIfAbsent(name, this::read) : Optional.empty();
    }

    /** The folder of a package, or the path of a module less its suffix. */
    private Optional<RepoPath> locate(String name) {
        if (name.chars().filter(c -> c == '.').count() > Limit.NESTING.value()) {
            return Optional.empty();
        }
        String path = name.replace('.', '/');
        return firstIn(nearRoots, path, this::isModule)
                .or(() -> firstIn(farRoots(), path, this::isModule))
                .or(() -> firstIn(nearRoots, path, this::isNamespacePackage));
    }

    private static Optional<RepoPath> firstIn(List<RepoPath> roots, String path, Predicate<RepoPath> wanted) {
        return roots.stream().map(root -> root.resolve(path)).filter(wanted).findFirst();
    }

    private boolean isModule(RepoPath place) {
        return isPackage(place)
                || repository
                        .firstFile(place.parent(), place.name() + ".py", place.name() + ".pyi")
                        .isPresent();
    }

    private boolean isNamespacePackage(RepoPath folder) {
        return repository.list(folder).stream()
                .anyMatch(child -> child.extension().equals("py") || isPackage(child));
    }

    private Optional<PythonObject> read(String name) {
        return locate(name).flatMap(place -> {
            RepoPath stem = isPackage(place) ? place.resolve("__init__") : place;
            try {
                Optional<ModuleDef> source = parse(name, RepoPath.of(stem.value() + ".py"));
                return Optional.of(new PythonObject(withStub(source, name, RepoPath.of(stem.value() + ".pyi")), null));
            } catch (InputException unreadable) {
                report(unreadable);
                return Optional.empty();
            }
        });
    }

    private ModuleDef withStub(Optional<ModuleDef> source, String name, RepoPath file) {
        Optional<ModuleDef> stub = Optional.empty();
        try {
            stub = parse(name, file);
        } catch (InputException unreadable) {
            report(unreadable);
        }
        if (source.isEmpty() || stub.isEmpty()) {
            return source.orElse(stub.orElseGet(() -> new ModuleDef(name, Docstring.NONE, new Namespace())));
        }
        source.get().members().complete(stub.get().members());
        return new ModuleDef(
                name,
                source.get().docstring().or(stub.get().docstring()),
                source.get().members());
    }

    private Optional<ModuleDef> parse(String name, RepoPath file) {
        return repository.isFile(file)
                ? Optional.of(ModuleParser.parse(name, repository.text(file), file))
                : Optional.empty();
    }

    private void report(InputException unreadable) {
        Finding cause = unreadable.toFinding();
        findings.add(cause.withSeverity(Severity.WARNING)
                .withMessage("What this file defines is left out of the API reference: " + cause.message()));
    }

    /** The dotted names of a package's modules and packages, in order. None of them is parsed for this. */
    List<String> submodules(String name) {
        return locate(name).stream()
                .flatMap(folder -> repository.list(folder).stream())
                .filter(child -> isPackage(child)
                        || child.extension().equals("py")
                        || child.extension().equals("pyi"))
                .map(RepoPath::stem)
                .filter(stem -> Expressions.isDottedName(stem) && !stem.contains(".") && !stem.equals("__init__"))
                .distinct()
                .sorted()
                .map(stem -> name + "." + stem)
                .toList();
    }

    boolean isPackage(String name) {
        return locate(name).filter(repository::isFolder).isPresent();
    }
}
