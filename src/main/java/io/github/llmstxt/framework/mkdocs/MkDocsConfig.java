package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A site's {@code mkdocs.yml} or {@code zensical.toml}, with {@code INHERIT} merged and {@code !ENV} resolved. Follows
 * {@code utils/yaml.py}.
 */
record MkDocsConfig(RepoPath file, Data data, List<Plugin> plugins) {
    /** Those of Zensical's default extensions whose syntax is read only where they are on. A config's own list replaces them. */
    private static final Data ZENSICAL_DEFAULTS = Data.of(Map.of(
            "markdown_extensions",
            Data.of(Stream.of("arithmatex", "caret", "inlinehilite", "keys", "mark")
                    .map(name -> Data.of("pymdownx." + name))
                    .toList())));

    /** An enabled plugin. Its name has no theme prefix: {@code material/blog} is {@code blog}. */
    record Plugin(String name, Data options) {}

    static Optional<RepoPath> find(Repository repository, RepoPath folder) {
        return repository
                .firstFile(
                        folder,
                        "zensical.toml",
                        "mkdocs.yml",
                        "mkdocs.yaml",
                        "properdocs.yml",
                        "properdocs.yaml",
                        "zensical.yml")
                .or(() -> publishedVariant(repository, folder));
    }

    /** Of configs such as {@code mkdocs-online.yml} and {@code mkdocs-offline.yml}, the only one that has a URL. */
    private static Optional<RepoPath> publishedVariant(Repository repository, RepoPath folder) {
        List<RepoPath> variants = repository.list(folder).stream()
                .filter(file ->
                        file.name().startsWith("mkdocs") && file.extension().matches("ya?ml"))
                .filter(file -> repository.isFile(file)
                        && repository.text(file).lines().anyMatch(line -> line.startsWith("site_url:")))
                .toList();
        return variants.size() == 1 ? Optional.of(variants.get(0)) : Optional.empty();
    }

    static MkDocsConfig read(RepoPath file, LoadContext context) {
        Data written = inherited(file, context.repository(), new HashSet<>());
        Data project = file.extension().equals("toml") ? written.get("project").or(written) : written;

        Data defaults = file.stem().equals("zensical") ? ZENSICAL_DEFAULTS : Data.ABSENT;
        Data data = withEnvironment(
                defaults.overriddenBy(project), context.settings().env());
        return new MkDocsConfig(file, data, pluginsIn(data));
    }

    static List<Plugin> pluginsIn(Data config) {
        List<Plugin> plugins = new ArrayList<>();
        addPlugins(config.get("plugins"), plugins);
        return List.copyOf(plugins);
    }

    Data get(String key) {
        return data.get(key);
    }

    RepoPath docsDir() {
        return file.sibling(get("docs_dir").nonBlankText().orElse("docs"));
    }

    /** The options of the first enabled plugin of that name; absent data if it has none. */
    Optional<Data> plugin(String name) {
        return instances(name).stream().findFirst();
    }

    List<Data> instances(String name) {
        return plugins.stream()
                .filter(plugin -> plugin.name().equals(name))
                .map(Plugin::options)
                .toList();
    }

    /** Where MkDocs serves the page at a path below {@code docs_dir}. */
    Route routeOf(RepoPath path) {
        String folder = path.parent().isRoot() ? "" : path.parent().value() + "/";
        boolean directoryUrls =
                !get("use_directory_urls").isFalse() && plugin("offline").isEmpty();
        if (Doc.isIndex(path)) {
            return Route.of(directoryUrls ? folder : folder + "index.html");
        }
        return Route.of(folder + path.stem() + (directoryUrls ? "/" : ".html"));
    }

    private static Data inherited(RepoPath file, Repository repository, Set<RepoPath> seen) {
        Data own = repository.data(file);
        if (!own.isMapping() && !own.isAbsent()) {
            throw new InputException(
                    file.value(),
                    own.line(),
                    "this is no MkDocs config. Write `key: value` lines, such as `site_name: Acme`.");
        }
        Optional<RepoPath> parent = own.get("INHERIT").nonBlankText().map(file::sibling);
        if (parent.isEmpty()) {
            return own;
        }
        seen.add(file);
        int line = own.lineOf("INHERIT");
        Limit.INCLUDE_DEPTH.check(seen.size(), file.value(), line);
        if (seen.contains(parent.get()) || !repository.isFile(parent.get())) {
            String problem = seen.contains(parent.get()) ? "inherits from this file" : "is not in the repository";
            throw new InputException(
                    file.value(), line, "INHERIT names " + parent.get() + ", which " + problem + ". Correct the path.");
        }
        return inherited(parent.get(), repository, seen).overriddenBy(own);
    }

    private static Data withEnvironment(Data data, Map<String, String> env) {
        if (data instanceof Data.Tagged tagged && tagged.name().equals("!ENV")) {
            return variable(tagged, env);
        }
        if (data instanceof Data.Sequence sequence) {
            List<Data> items = sequence.elements().stream()
                    .map(item -> withEnvironment(item, env))
                    .toList();
            return new Data.Sequence(items, data.line());
        }
        if (data instanceof Data.Mapping mapping) {
            Map<String, Data> members = new LinkedHashMap<>();
            mapping.members().forEach((key, value) -> members.put(key, withEnvironment(value, env)));
            return new Data.Mapping(Collections.unmodifiableMap(members), mapping.keyLines(), data.line());
        }
        return data;
    }

    /** {@code !ENV NAME}, or a list of names whose last item, if there are several, is the default. */
    private static Data variable(Data tag, Map<String, String> env) {
        List<Data> items = tag.isSequence() ? tag.items() : List.of(tag.untagged());
        boolean hasDefault = items.size() > 1;
        for (Data name : hasDefault ? items.subList(0, items.size() - 1) : items) {
            String value = env.get(name.text().orElse(""));
            if (value != null) {
                return switch (value.toLowerCase(Locale.ROOT)) {
                    case "true", "yes", "on" -> new Data.Flag(true, value, tag.line());
                    case "false", "no", "off" -> new Data.Flag(false, value, tag.line());
                    default -> new Data.Text(value, tag.line());
                };
            }
        }
        return hasDefault ? items.get(items.size() - 1) : Data.ABSENT;
    }

    private static void addPlugins(Data written, List<Plugin> plugins) {
        for (Data item : written.isSequence() ? written.items() : List.of(written)) {
            item.text().ifPresent(name -> addPlugin(name, Data.ABSENT, plugins));
            item.entries().forEach((name, options) -> addPlugin(name, options, plugins));
        }
    }

    private static void addPlugin(String written, Data options, List<Plugin> plugins) {
        String name = written.substring(written.lastIndexOf('/') + 1);
        if (name.equals("group")) {
            // Unlike every other plugin, a group is off by default.
            if (options.get("enabled").isTrue()) {
                addPlugins(options.get("plugins"), plugins);
            }
        } else if (!options.get("enabled").isFalse()) {
            // Zensical lets the options stand under `config`.
            plugins.add(new Plugin(name, options.get("config").isMapping() ? options.get("config") : options));
        }
    }
}
