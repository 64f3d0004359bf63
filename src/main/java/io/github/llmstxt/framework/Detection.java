package io.github.llmstxt.framework;

import io.github.llmstxt.config.ConfigFile;
import io.github.llmstxt.config.Settings;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.source.GitIgnore;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which generator a site uses, and where its root is. */
public record Detection(Framework framework, RepoPath root) {
    private static final int DEEPEST_SITE = 5;

    private static final Set<String> NOT_THE_PROJECTS_OWN = Set.of(
            "node_modules",
            "bower_components",
            "vendor",
            "third_party",
            "third-party",
            "site-packages",
            "venv",
            "deps",
            "test",
            "tests",
            "testdata",
            "test-data",
            "e2e",
            "spec",
            "specs",
            "fixture",
            "fixtures",
            "snapshots",
            "example",
            "examples",
            "sample",
            "samples",
            "demo",
            "demos",
            "playground",
            "playgrounds",
            "sandbox",
            "template",
            "templates",
            "starter",
            "starters",
            "examplesite",
            "benchmark",
            "benchmarks");

    /** The shallowest site at or below the folder; failing that, built pages, an app's content or the repository. */
    public static Detection in(Repository repository, RepoPath folder, Settings settings) {
        if (!repository.isFolder(folder)) {
            throw new InputException(folder + " is not a folder of the repository. Correct `path`.");
        }
        Optional<Framework> named = settings.framework().map(Detection::named);
        if (named.isEmpty() && !settings.content().folders().isEmpty()) {
            return new Detection(Frameworks.APP, folder);
        }
        if (named.isPresent()) {
            return sole(shallowest(repository, folder, List.of(named.get())))
                    .orElse(new Detection(named.get(), folder));
        }
        return sole(shallowest(repository, folder, Frameworks.GENERATORS))
                .or(() -> settings.html().map(html -> new Detection(Frameworks.BUILT, folder)))
                // Several apps are no tie worth an error: such a repository reads well as a plain one.
                .or(() -> Optional.of(shallowest(repository, folder, List.of(Frameworks.APP)))
                        .filter(apps -> apps.size() == 1)
                        .map(apps -> apps.get(0)))
                .orElse(new Detection(Frameworks.PLAIN, folder));
    }

    private static Framework named(String id) {
        List<String> ids = Frameworks.all().stream().map(Framework::id).toList();
        if (!ids.contains(id)) {
            String fix = Names.suggestion(id, ids, "Choose from " + String.join(", ", ids) + ".");
            throw new InputException("unknown framework `" + id + "`. " + fix);
        }
        return Frameworks.all().get(ids.indexOf(id));
    }

    private static List<Detection> shallowest(Repository repository, RepoPath start, List<Framework> frameworks) {
        GitIgnore gitIgnore = new GitIgnore(repository);
        List<RepoPath> level = List.of(start);
        for (int depth = 0; depth <= DEEPEST_SITE && !level.isEmpty(); depth++) {
            List<Detection> found = new ArrayList<>();
            for (RepoPath folder : level) {
                frameworks.stream()
                        .filter(framework -> framework.detects(repository, folder))
                        .findFirst()
                        .ifPresent(framework -> found.add(new Detection(framework, folder)));
            }
            if (!found.isEmpty()) {
                return found;
            }
            level = level.stream()
                    .flatMap(folder -> repository.list(folder).stream())
                    .filter(child -> repository.isFolder(child) && mayHoldTheSite(child) && !gitIgnore.ignores(child))
                    .toList();
        }
        return List.of();
    }

    /** Whether a folder is none of tests, examples, dependencies or the like. */
    public static boolean mayHoldTheSite(RepoPath folder) {
        String name = folder.name().toLowerCase(Locale.ROOT);
        return !name.startsWith(".")
                && !name.startsWith("__")
                && !name.contains("{{")
                && !NOT_THE_PROJECTS_OWN.contains(name);
    }

    private static Optional<Detection> sole(List<Detection> candidates) {
        if (candidates.size() < 2) {
            return candidates.stream().findFirst();
        }
        String list = candidates.stream()
                .map(candidate ->
                        candidate.root() + " (" + candidate.framework().id() + ")")
                .collect(Collectors.joining(", "));
        throw new InputException("found several sites: " + list + ". Name one as DIR or `path`, or list them under"
                + " `sites` in " + ConfigFile.NAME + ".");
    }
}
