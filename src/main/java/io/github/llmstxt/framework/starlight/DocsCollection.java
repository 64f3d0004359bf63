package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.core.text.Slugs;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.framework.scripted.SourceFolder;
import io.github.llmstxt.language.script.Script;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The content collection that holds the docs: its files and their slugs. Follows {@code loaders.ts}. */
final class DocsCollection {
    private static final String PATTERN = "**/*.{md,mdx,markdown,mdown,mkdn,mkd,mdwn,mdoc}";

    private final ScriptedConfig config;
    private final RepoPath definition;
    private final Data loader;
    private final SourceFolder folder;

    /** A collection without a loader, as before Astro 5, also skips folders that start with an underscore. */
    private final boolean isLegacy;

    DocsCollection(ScriptedConfig config, RepoPath sourceFolder) {
        this.config = config;
        Optional<RepoPath> file = config.repository()
                .firstFile(
                        sourceFolder,
                        "content.config.ts",
                        "content.config.mts",
                        "content.config.js",
                        "content.config.mjs",
                        "content/config.ts");
        this.definition = file.orElse(config.file());
        Data docs = file.map(
                        found -> config.script().export(found, "collections").get("docs"))
                .orElse(Data.ABSENT);
        this.loader = docs.get("loader");
        this.isLegacy = docs.isMapping() && loader.isAbsent();
        this.folder = new SourceFolder(
                config.repository(),
                loader.get("base")
                        .text()
                        .map(base -> Script.path(base, config.root()))
                        .orElse(sourceFolder.resolve("content/docs")));
    }

    SourceFolder folder() {
        return folder;
    }

    List<RepoPath> files() {
        List<String> patterns = loader.get("pattern").texts();
        if (patterns.isEmpty()) {
            return folder.files(List.of(PATTERN), isLegacy ? List.of("**/_*") : List.of()).stream()
                    .filter(file -> !file.name().startsWith("_"))
                    .toList();
        }
        return folder.files(
                patterns.stream().filter(pattern -> !pattern.startsWith("!")).toList(),
                patterns.stream()
                        .filter(pattern -> pattern.startsWith("!"))
                        .map(pattern -> pattern.substring(1))
                        .toList());
    }

    /** Without a slash at either end or a final {@code index}; the home page's is empty. */
    String slug(SourceFile file) {
        String id = generatedId(file)
                .or(() -> file.frontMatter().get("slug").nonBlankText())
                .orElseGet(() -> Stream.of(folder.nameOf(file.path()).split("/"))
                        .map(Slugs::gitHub)
                        .collect(Collectors.joining("/")));
        RepoPath path = RepoPath.of(Normalizer.normalize(id, Normalizer.Form.NFC));
        return (path.name().equals("index") ? path.parent() : path).value();
    }

    private Optional<String> generatedId(SourceFile file) {
        Data generator = loader.get("generateId");
        if (!config.script().isFunction(generator)) {
            return Optional.empty();
        }
        Data entry = Data.of(new TreeMap<>(
                Map.of("entry", Data.of(file.path().relativeTo(folder.path())), "data", file.frontMatter())));
        Data id = config.script().call(generator, entry);
        if (id.isUnknown()) {
            new ScriptedConfig(config.context(), config.script(), definition, loader)
                    .reportUnknown("`generateId`", id, generator.line());
        }
        return id.text();
    }
}
