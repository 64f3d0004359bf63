package io.github.llmstxt.core.source;

import java.util.Locale;
import java.util.Set;

/** Tells a project's own folders from those of its tests, examples and dependencies, by their names. */
public final class OwnFolders {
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

    private OwnFolders() {}

    public static boolean includes(RepoPath folder) {
        String name = folder.name().toLowerCase(Locale.ROOT);
        return !name.startsWith(".")
                && !name.startsWith("__")
                && !name.contains("{{")
                && !NOT_THE_PROJECTS_OWN.contains(name);
    }
}
