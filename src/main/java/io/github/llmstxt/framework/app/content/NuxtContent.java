package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.app.route.RoutePattern;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page collections of Nuxt Content, with the paths of its {@code utils/source.ts} and {@code path-meta.ts}. */
final class NuxtContent {
    private NuxtContent() {}

    static ContentFolders of(App app, Locales locales) {
        Data collections = app.code()
                .script("content.config")
                .map(file -> app.code().defaultExport(file).get("collections"))
                .orElse(Data.ABSENT);
        List<Data> sources = collections.isAbsent()
                ? List.of(Data.of("**"))
                : collections.entries().values().stream()
                        .filter(collection -> collection.get("type").text().equals(Optional.of("page")))
                        .map(collection -> collection.get("source"))
                        .flatMap(source -> source.isSequence() ? source.items().stream() : Stream.of(source))
                        .toList();
        List<Mount> mounts = sources.stream()
                .filter(source -> source.get("repository").isAbsent()
                        && !source.get("cwd").isUnknown()
                        && !source.get("prefix").isUnknown())
                .flatMap(source ->
                        source.get("include").or(source).text().map(glob -> mount(app, source, glob, locales)).stream())
                .toList();
        // Only Docus is known to have no other use for its catch-all route.
        return new ContentFolders(mounts, app.dependsOn("docus") && mounts.size() == sources.size());
    }

    /** A prefix takes the place of the folders with which the glob starts. */
    private static Mount mount(App app, Data source, String glob, Locales locales) {
        String fixed = glob.contains("*") ? glob.substring(0, glob.lastIndexOf('/', glob.indexOf('*')) + 1) : "";
        RoutePattern prefix = new RoutePattern(source.get("prefix").text().orElse(fixed));
        Glob included = Glob.of(glob.replaceFirst("\\*\\*$", "**/*"));
        Predicate<String> excluded = Glob.anyOf(source.get("exclude").texts());
        return new Mount(
                app.folder(source.get("cwd"), "content"),
                file -> Mount.isPublic(file)
                        && !file.stem().endsWith(".draft")
                        && included.matches(file.value())
                        && !excluded.test(file.value()),
                (file, meta) -> Optional.of(app.routeOf(meta.get("path")
                        .nonBlankText()
                        .map(path -> new RoutePattern(path).text())
                        .orElseGet(() -> locales.unprefixed(pathOf(RepoPath.of(prefix.resolve(file.value()
                                        .substring(Math.min(
                                                fixed.length(), file.value().length())))
                                .text())))))),
                locales);
    }

    /** Numbers that order files are dropped, though not from a version such as {@code 1.2}. */
    private static String pathOf(RepoPath file) {
        String path = file.sibling(file.stem()).segments().stream()
                .map(name -> name.matches("\\d+(\\.\\d+)*+(\\.x)?") ? name : name.replaceFirst("^\\d+\\.", ""))
                .map(name -> name.toLowerCase(Locale.ROOT).replace(' ', '-'))
                .collect(Collectors.joining("/"));
        return ContentFolders.lessIndex(RepoPath.of(path + ".md"));
    }
}
