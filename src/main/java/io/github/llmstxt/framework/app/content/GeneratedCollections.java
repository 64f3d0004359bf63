package io.github.llmstxt.framework.app.content;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.app.project.App;
import io.github.llmstxt.framework.app.project.AppCode;
import io.github.llmstxt.framework.plain.Prose;
import io.github.llmstxt.language.script.Script;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Stand-ins for the modules that Contentlayer and Content Collections write in a build, with one entry for each file. */
public final class GeneratedCollections {
    private static final String IMPORTS = """
            import fs from 'fs';
            import matter from 'gray-matter';
            import config from %s;
            const frontMatter = (folder, file) => matter(fs.readFileSync(folder + '/' + file)).data;
            const flattened = (file) => file.replace(/\\.\\w+$/, '').replace(/(^|\\/)index$/, '');
            const nameOf = (file) => file.split('/').pop();
            const folderOf = (file) => file.split('/').slice(0, -1).join('/') || '.';
            """;
    private static final String CONTENTLAYER = """
            const entries = (index, folder, files) => files.map((file) => {
              const type = config.documentTypes[index];
              const _raw = {sourceFilePath: file, sourceFileName: nameOf(file), sourceFileDir: folderOf(file), flattenedPath: flattened(file)};
              const entry = {...type.defaults, ...frontMatter(folder, file), _id: file, _raw, body: unknown};
              const computed = Object.entries(type.computedFields ?? {}).map(([key, field]) => [key, field.resolve(entry)]);
              return {...entry, ...Object.fromEntries(computed)};
            });
            """;
    private static final String CONTENTLAYER_CONFIG = """
            export const makeSource = (source) => source;
            export const defineDocumentType = (define) => {
              const type = define();
              return {...type, defaults: Object.fromEntries(Object.entries(type.fields ?? {}).map(([key, field]) => [key, field.default]))};
            };
            """;
    private static final String CONTENT_COLLECTIONS = """
            const entries = (index, folder, files) => files.map((file) => {
              const type = (config.collections ?? config.content)[index];
              const _meta = {filePath: file, fileName: nameOf(file), directory: folderOf(file), path: flattened(file)};
              const entry = {...frontMatter(folder, file), _meta, content: unknown};
              return type.transform ? type.transform(entry, unknown) : entry;
            });
            """;

    private GeneratedCollections() {}

    /** The config of either library. */
    public static Optional<RepoPath> config(App app) {
        return app.code().script("contentlayer.config", "content-collections");
    }

    /** The app's code, in which an import such as {@code allPosts} gives the entries. */
    public static AppCode standIn(App app) {
        return config(app)
                .map(file -> file.name().startsWith("contentlayer")
                        ? contentlayer(app, file)
                        : contentCollections(app, file))
                .orElse(app.code());
    }

    private static AppCode contentlayer(App app, RepoPath file) {
        AppCode code = app.code()
                .withPackage("contentlayer/source-files", CONTENTLAYER_CONFIG)
                .withPackage("contentlayer2/source-files", CONTENTLAYER_CONFIG);
        Data config = code.defaultExport(file);
        String module = module(
                file,
                CONTENTLAYER,
                config.get("documentTypes").items(),
                (type, index) -> entries(app, index, config.get("contentDirPath"), type.get("filePathPattern")));
        RepoPath generated = app.root().resolve(".contentlayer/generated");
        return code.withFile(generated.resolve("index.mjs"), module)
                .withAlias("contentlayer/generated", generated)
                .withAlias("@/.contentlayer/generated", generated);
    }

    private static AppCode contentCollections(App app, RepoPath file) {
        Data config = app.code().defaultExport(file);
        List<Data> types = config.get("collections").or(config.get("content")).items();
        return app.code()
                .withPackage(
                        "content-collections",
                        module(
                                file,
                                CONTENT_COLLECTIONS,
                                types,
                                (type, index) -> entries(app, index, type.get("directory"), type.get("include"))));
    }

    /** Both libraries export a type under its plural, so each way to form one gets an export. */
    private static String module(
            RepoPath config, String functions, List<Data> types, BiFunction<Data, Integer, String> entries) {
        // Each stand-in lies in a folder of its own, so the config is named from the repository's root.
        StringBuilder module =
                new StringBuilder(IMPORTS.formatted(AppCode.quoted(Script.absolute(config)))).append(functions);
        for (int index = 0; index < types.size(); index++) {
            String name = Names.humanize(types.get(index).get("name").text().orElse(""));
            if (name.matches("\\w+")) {
                module.append("const type%d = %s;\n".formatted(index, entries.apply(types.get(index), index)));
                for (String plural :
                        new TreeSet<>(List.of(name, name + "s", name + "es", name.replaceFirst("y$", "ies")))) {
                    module.append("export const all%s = type%d;\n".formatted(plural, index));
                }
            }
        }
        return module.toString();
    }

    private static String entries(App app, int index, Data folderName, Data globs) {
        if (folderName.text().isEmpty() || globs.texts().isEmpty()) {
            return "unknown";
        }
        RepoPath folder = app.folder(folderName, "");
        String files = app.repository().walk(folder).stream()
                .filter(Prose::isMarkup)
                .map(file -> file.relativeTo(folder))
                .filter(Glob.anyOf(globs.texts()))
                .map(AppCode::quoted)
                .collect(Collectors.joining(", "));
        return "entries(%d, %s, [%s])".formatted(index, AppCode.quoted(Script.absolute(folder)), files);
    }
}
