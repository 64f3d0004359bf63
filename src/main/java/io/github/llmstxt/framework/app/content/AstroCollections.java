package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Slugs;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppCode;
import io.github.llmstxt.framework.plain.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Astro's content collections, as a stand-in for {@code astro:content} that a route's {@code getStaticPaths} can call.
 * Follows {@code content/loaders/glob.ts}.
 */
public final class AstroCollections {
    /** The key under which an entry names its file, from the app's folder. */
    public static final String FILE = "filePath";

    private static final String MODULE = """
            import fs from 'fs';
            import matter from 'gray-matter';
            import yaml from 'yaml';
            const read = (file) => /\\.(json|ya?ml)$/.test(file)
              ? yaml.parse(fs.readFileSync(file)) : matter(fs.readFileSync(file)).data;
            export const getCollection = (collection, filter) => {
              const entries = (files[collection] ?? unknown).map(([filePath, id, hasLoader]) => {
                const data = {...defaults, ...read(filePath)};
                const slug = data.slug ?? id.slug;
                return hasLoader ? {id: slug, collection, filePath, data} : {id: id.name, slug, collection, filePath, data};
              });
              return filter ? entries.filter(filter) : entries;
            };
            """;
    private static final Pattern FIELD_WITH_DEFAULT = Pattern.compile(
            "(?<key>\\w++):\\s*+z\\.[^:\\n]*?\\.default\\((?<value>true|false|\\d++|\\[]|'[\\w -]*+'|\"[\\w -]*+\")\\)");
    private static final Set<String> ENTRIES = Set.of("md", "mdx", "mdoc", "markdown", "json", "yaml", "yml");

    private AstroCollections() {}

    /** The app's code, in which {@code getCollection} gives the entries. That of a custom loader stays unknown. */
    public static AppCode standIn(App app) {
        RepoPath sources = app.folder(app.config().get("srcDir"), "src");
        String prefix = sources.relativeTo(app.root());
        Optional<RepoPath> config = app.code().script(prefix + "/content.config", prefix + "/content/config");
        Data defined =
                config.map(file -> app.code().export(file, "collections")).orElse(Data.ABSENT);
        Set<String> names = new TreeSet<>(defined.entries().keySet());
        app.repository().list(sources.resolve("content")).stream()
                .filter(app.repository()::isFolder)
                .forEach(folder -> names.add(folder.name()));
        String files = names.stream()
                .flatMap(name -> entries(app, defined.get(name).get("loader"), sources.resolve("content/" + name))
                        .map(list -> AppCode.quoted(name) + ": [" + list + "]")
                        .stream())
                .collect(Collectors.joining(",\n"));
        String defaults = FIELD_WITH_DEFAULT
                .matcher(config.map(app.code()::text).orElse(""))
                .results()
                .map(field -> field.group(1) + ": " + field.group(2))
                .collect(Collectors.joining(", "));
        return app.code()
                .withPackage(
                        "astro:content",
                        "const files = {" + files + "};\nconst defaults = {" + defaults + "};\n" + MODULE);
    }

    /** A collection with no loader is its folder in {@code src/content}, less the names that start with an underscore. */
    private static Optional<String> entries(App app, Data loader, RepoPath ownFolder) {
        boolean hasLoader = !loader.isAbsent();
        List<String> globs = loader.get("pattern").texts().stream()
                .map(glob -> glob.replaceFirst("^\\./", "").replace("[^", "[!"))
                .toList();
        if (hasLoader
                && (globs.isEmpty()
                        || loader.get("base").isUnknown()
                        || !loader.get("generateId").isAbsent())) {
            return Optional.empty();
        }
        RepoPath base = hasLoader ? app.folder(loader.get("base"), "") : ownFolder;
        Predicate<String> included =
                Glob.anyOf(globs.stream().filter(glob -> !glob.startsWith("!")).toList());
        Predicate<String> excluded = Glob.anyOf(globs.stream()
                .filter(glob -> glob.startsWith("!"))
                .map(glob -> glob.substring(1))
                .toList());
        List<String> entries = new ArrayList<>();
        for (RepoPath file : app.repository().walk(base)) {
            RepoPath below = RepoPath.of(file.relativeTo(base));
            boolean isEntry =
                    hasLoader ? included.test(below.value()) && !excluded.test(below.value()) : Mount.isPublic(below);
            if (isEntry && ENTRIES.contains(file.extension())) {
                String slug = below.sibling(below.stem()).segments().stream()
                        .map(Slugs::gitHub)
                        .collect(Collectors.joining("/"))
                        .replaceFirst("/index$", "");
                String name = hasLoader || Prose.isMarkup(file)
                        ? below.value()
                        : below.sibling(below.stem()).value();
                entries.add("[%s, {name: %s, slug: %s}, %s]"
                        .formatted(
                                AppCode.quoted(file.relativeTo(app.root())),
                                AppCode.quoted(name),
                                AppCode.quoted(slug),
                                hasLoader));
            }
        }
        // The build may fill a folder that is empty here.
        return Optional.of(String.join(",\n", entries)).filter(list -> !list.isEmpty());
    }
}
