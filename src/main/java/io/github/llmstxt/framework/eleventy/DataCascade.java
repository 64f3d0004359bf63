package io.github.llmstxt.framework.eleventy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.SourceFile;
import io.github.llmstxt.framework.templated.DataFolder;
import io.github.llmstxt.language.script.PageScope;
import io.github.llmstxt.language.template.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Eleventy's data cascade: global data, layouts, directory and template data files, then front matter. Follows
 * {@code Data/TemplateData.js}.
 */
final class DataCascade {
    private static final List<String> DATA_FILES = List.of(
            ".json",
            ".yaml",
            ".yml",
            ".11tydata.json",
            ".11tydata.yaml",
            ".11tydata.yml",
            ".11tydata.js",
            ".11tydata.cjs",
            ".11tydata.mjs");
    private static final List<String> LAYOUT_ENDINGS = List.of("", ".njk", ".liquid", ".html", ".md");

    /** The global values that decide where and whether a page is published. Others are read only when used. */
    private static final List<String> PAGE_KEYS = List.of("permalink", "layout", "eleventyComputed", "tags");

    private final Repository repository;
    private final EleventyConfig config;
    private final Data globals;
    private final Map<String, Data> layoutAliases;
    private final Map<RepoPath, Data> byFolder = new HashMap<>();

    DataCascade(Repository repository, EleventyConfig config) {
        this.repository = repository;
        this.config = config;
        this.layoutAliases = config.registered("addLayoutAlias");
        Map<String, Data> added = new HashMap<>(Map.of("pkg", config.packageJson()));
        config.registered("addGlobalData", "addNunjucksGlobal").forEach((path, value) -> {
            String[] keys = path.split("\\.", 2);
            Data given = config.script().isFunction(value) ? config.script().call(value) : value;
            added.merge(keys[0], keys.length == 1 ? given : Data.of(Map.of(keys[1], given)), Data::overriddenBy);
        });
        this.globals = Values.with(DataFolder.of(repository, config.data(), this::read), added);
    }

    Data globals() {
        return globals;
    }

    /** A template's data, less the globals that have no bearing on its route. */
    Data of(SourceFile template) {
        RepoPath file = template.path();
        Data own = merge(merge(ofFolder(file.parent()), dataFiles(file.sibling(file.stem()))), frontMatter(template));
        Set<RepoPath> seen = new HashSet<>();
        Optional<RepoPath> layout = layout(own.get("layout").or(globals.get("layout")));
        while (layout.isPresent() && seen.add(layout.get())) {
            Data inherited = frontMatter(repository.page(layout.get()));
            own = merge(inherited, own);
            layout = layout(inherited.get("layout"));
        }
        Map<String, Data> global = new LinkedHashMap<>();
        PAGE_KEYS.stream().filter(globals.entries()::containsKey).forEach(key -> global.put(key, globals.get(key)));
        return merge(Data.of(global), own);
    }

    private Data ofFolder(RepoPath folder) {
        Data data = byFolder.get(folder);
        if (data == null) {
            Data above = folder.equals(config.input()) || folder.isRoot() ? Data.ABSENT : ofFolder(folder.parent());
            data = merge(above, dataFiles(folder.resolve(folder.name())));
            byFolder.put(folder, data);
        }
        return data;
    }

    private Data dataFiles(RepoPath stem) {
        Data data = Data.ABSENT;
        for (String ending : DATA_FILES) {
            RepoPath file = RepoPath.of(stem.value() + ending);
            data = repository.isFile(file) ? merge(data, read(file)) : data;
        }
        return data;
    }

    private Data read(RepoPath file) {
        return List.of("js", "cjs", "mjs", "ts").contains(file.extension())
                ? config.script().defaultExport(file)
                : DataFolder.read(repository, file);
    }

    private Optional<RepoPath> layout(Data name) {
        return name.nonBlankText()
                .map(written -> layoutAliases.getOrDefault(written, name).text().orElse(written))
                .flatMap(path -> repository.firstFile(
                        config.layouts(),
                        LAYOUT_ENDINGS.stream().map(path::concat).toArray(String[]::new)));
    }

    /** Script front matter is an object, or statements whose variables are the data. */
    private Data frontMatter(SourceFile template) {
        if (!(template.frontMatter() instanceof Data.Tagged tagged
                && tagged.name().equals("js"))) {
            return template.frontMatter();
        }
        String source = Values.text(tagged);
        PageScope scope = config.script().scope(template.path(), Map.of());
        if (source.strip().startsWith("{")) {
            return scope.evaluate(source, tagged.line());
        }
        if (!scope.run(source, tagged.line())) {
            throw new InputException(
                    template.path().value(), tagged.line(), "the front matter is not valid JavaScript. Correct it.");
        }
        return scope.declarations();
    }

    /** Tags add up; all else is merged at every depth. */
    private static Data merge(Data weaker, Data stronger) {
        if (!stronger.isMapping()) {
            return weaker;
        }
        List<String> tags = Stream.of(weaker, stronger)
                .flatMap(data -> data.get("tags").texts().stream())
                .distinct()
                .toList();
        Data merged = weaker.overriddenBy(stronger);
        return tags.isEmpty() ? merged : merged.overriddenBy(Data.of(Map.of("tags", Values.texts(tags))));
    }
}
