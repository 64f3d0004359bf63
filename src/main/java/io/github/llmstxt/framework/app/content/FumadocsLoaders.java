package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppCode;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.app.route.RoutePattern;
import io.github.llmstxt.language.script.Script;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The folders that Fumadocs' {@code loader} calls serve, with the slugs of its {@code source/plugins/slugs.ts}. */
final class FumadocsLoaders {
    private static final String LOADER = """
            export const loader = (first, second) => second ? {...second, source: first} : first;
            export const multiple = (sources) => ({parts: Object.values(sources)});
            """;
    private static final String DEFAULT_FOLDER = "content/docs";

    private FumadocsLoaders() {}

    static ContentFolders of(App app, Locales locales) {
        Map<String, String> collections = collections(app);
        AppCode code = withGeneratedFiles(app, collections).withPackage("fumadocs-core/source", LOADER);
        List<Data> loaders = app.code()
                .scripts()
                .filter(file -> {
                    String text = code.text(file);
                    return text.contains("fumadocs-core/source") && text.contains("loader(");
                })
                .flatMap(file -> code.declarations(file).entries().values().stream())
                .filter(loader -> loader.get("baseUrl").text().isPresent())
                .toList();
        List<Mount> mounts = new ArrayList<>();
        boolean areComplete = true;
        for (Data loader : loaders) {
            Data source = loader.get("source");
            List<String> folders = (source.get("parts").isSequence()
                            ? source.get("parts").items()
                            : List.of(source))
                    .stream().flatMap(part -> part.get("dir").text().stream()).toList();
            areComplete &= source.get("dir").text().isPresent();
            // One loader and one collection can only belong together.
            if (folders.isEmpty() && loaders.size() == 1 && collections.size() == 1) {
                folders = List.copyOf(collections.values());
            }
            // A function of the app's own would give other URLs.
            if (loader.get("slugs").or(loader.get("url")).isAbsent()) {
                RoutePattern base =
                        new RoutePattern(loader.get("baseUrl").text().orElse(""));
                folders.forEach(folder -> mounts.add(mount(app, Script.path(folder, app.root()), base, locales)));
            } else {
                areComplete = false;
            }
        }
        return new ContentFolders(mounts, areComplete);
    }

    private static Mount mount(App app, RepoPath folder, RoutePattern base, Locales locales) {
        return new Mount(
                folder,
                file -> true,
                (file, meta) -> {
                    RepoPath path = RepoPath.of(locales.unprefixed(ContentFolders.lessIndex(file)));
                    RoutePattern slugs =
                            RoutePattern.of(path.segments().stream().filter(name -> !name.matches("\\(.+\\)")));
                    return Optional.of(app.routeOf(base.resolve(slugs.text()).text()));
                },
                locales);
    }

    /** The folder of each collection that {@code source.config.ts} exports, by its name. */
    private static Map<String, String> collections(App app) {
        Map<String, String> folders = new LinkedHashMap<>();
        app.code()
                .script("source.config")
                .ifPresent(file -> app.code()
                        .withPackage("fumadocs-mdx/config", """
                        export const defineDocs = (options) => {
                          const dir = options?.dir ?? '%s';
                          return {dir, docs: {dir}};
                        };
                        export const defineCollections = (options) => ({dir: options.dir});
                        """.formatted(DEFAULT_FOLDER))
                        .declarations(file)
                        .entries()
                        .forEach((name, collection) ->
                                collection.get("dir").text().ifPresent(folder -> folders.put(name, folder))));
        return folders;
    }

    /** The build writes a module with an export for each collection. Ours only tells its folder. */
    private static AppCode withGeneratedFiles(App app, Map<String, String> collections) {
        String module = collections.entrySet().stream()
                .map(collection -> "export const %s = {dir: %2$s, toFumadocsSource: () => ({dir: %2$s})};\n"
                        .formatted(collection.getKey(), AppCode.quoted(collection.getValue())))
                .collect(Collectors.joining());
        RepoPath generated = app.root().resolve(".source");
        return app.code()
                .withFile(generated.resolve("index.ts"), module)
                .withFile(generated.resolve("server.ts"), module)
                .withAlias("@/.source", generated)
                .withAlias("collections/", generated)
                .withAlias("fumadocs-mdx:collections/", generated);
    }
}
