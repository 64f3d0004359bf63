package io.github.llmstxt.core.site;

import io.github.llmstxt.core.config.BundleSettings;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Globs from the config. Each may be written from the config's folder or the repository's, and may name a folder. */
public final class SourceGlobs {
    private final RepoPath folder;
    private final List<Glob> globs;

    public SourceGlobs(RepoPath settingsFolder, List<String> patterns) {
        this.folder = settingsFolder;
        this.globs = patterns.stream()
                .map(pattern -> RepoPath.of(pattern).value())
                // Brackets are common in the names of an app's pages, so a path also stands for itself.
                .flatMap(pattern ->
                        Stream.of(pattern, pattern.replace("[", "\\[")).distinct())
                .flatMap(pattern -> Stream.of(Glob.of(pattern), Glob.of(pattern.isEmpty() ? "**" : pattern + "/**")))
                .toList();
    }

    /** The globs of the bundles that also hold excluded pages. */
    public static SourceGlobs bundledThoughExcluded(RepoPath settingsFolder, Settings settings) {
        return new SourceGlobs(
                settingsFolder,
                settings.bundles().stream()
                        .filter(BundleSettings::includeExcluded)
                        .flatMap(bundle -> bundle.pages().stream())
                        .toList());
    }

    /** Tells the sources that {@code exclude} keeps out of every file, so that a fault in them does not matter. */
    public static Predicate<RepoPath> unused(RepoPath settingsFolder, Settings settings) {
        SourceGlobs excluded = new SourceGlobs(settingsFolder, settings.exclude());
        SourceGlobs bundled = bundledThoughExcluded(settingsFolder, settings);
        return source -> excluded.matchesSource(source) && !bundled.matchesSource(source);
    }

    public boolean matches(Page page) {
        return matchesSource(page.source());
    }

    public boolean matchesSource(RepoPath source) {
        for (Glob glob : globs) {
            if (glob.matches(source.value()) || (!folder.isRoot() && glob.matches(source.relativeTo(folder)))) {
                return true;
            }
        }
        return false;
    }
}
