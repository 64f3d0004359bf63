package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.language.script.Script;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The options of each instance of the plugins that make pages, whether a preset or the config adds them. Follows
 * {@code docusaurus-preset-classic/src/index.ts}.
 */
final class Plugins {
    private static final List<String> CONTENT = List.of("docs", "blog", "pages");

    private final ScriptedConfig config;
    private final Map<String, List<Data>> instances = new HashMap<>();
    private final List<RepoPath> outputFolders = new ArrayList<>();

    Plugins(ScriptedConfig config) {
        this.config = config;
        config.reportHidden("The config", config.data());
        Data presets = config.data().get("presets");
        (presets.isUnknown() ? List.of(presets) : presets.items()).forEach(this::addPreset);
        config.known(config.data(), "plugins").items().forEach(this::addPlugin);
        config.data().get("themes").items().forEach(this::addPlugin);
    }

    /** {@code kind} is {@code docs}, {@code blog}, {@code pages} or {@code client-redirects}. */
    List<Data> options(String kind) {
        return instances.getOrDefault(kind, List.of());
    }

    /** Where the plugins for TypeDoc and OpenAPI write docs. */
    List<RepoPath> outputFolders() {
        return outputFolders;
    }

    static String id(Data options) {
        return options.get("id").text().orElse("default");
    }

    /** Other presets mostly wrap the classic one, and take its options. */
    private void addPreset(Data preset) {
        Data options = preset.get(1);
        if (options.isUnknown() && !config.script().isFunction(preset)) {
            config.reportUnknown("A preset", options, config.data().lineOf("presets"));
        }
        if (name(preset).contains("classic")
                || CONTENT.stream().anyMatch(kind -> !options.get(kind).isAbsent())) {
            for (String kind : CONTENT) {
                if (!options.get(kind).isFalse()) {
                    add(kind, config.known(options, kind));
                }
            }
        }
    }

    /** A site's own wrapper around a content plugin is known by its name and by options that only those take. */
    private void addPlugin(Data plugin) {
        String name = name(plugin);
        Data options = plugin.get(1);
        boolean isOwn = name.startsWith(".") || name.startsWith("/") || name.isEmpty();
        if (plugin instanceof Data.Unknown && !config.script().isFunction(plugin)) {
            config.reportUnknown("A plugin", plugin, config.data().lineOf("plugins"));
        } else if (name.endsWith("client-redirects")) {
            add("client-redirects", options);
        } else if (name.endsWith("content-docs")
                || (isOwn && options.get("sidebarPath").text().isPresent())) {
            add("docs", options);
        } else if (name.endsWith("content-blog") || (isOwn && name.contains("blog") && options.isMapping())) {
            add("blog", options);
        } else if (name.endsWith("content-pages")) {
            add("pages", options);
        } else if (name.endsWith("plugin-typedoc")) {
            outputFolders.add(Script.path(options.get("out").text().orElse("docs/api"), config.root()));
        } else if (name.endsWith("openapi-docs")) {
            options.get("config").entries().values().stream()
                    .flatMap(api -> api.get("outputDir").text().stream())
                    .forEach(folder -> outputFolders.add(Script.path(folder, config.root())));
        }
    }

    private void add(String kind, Data options) {
        if (!kind.equals("client-redirects")) {
            config.reportHidden("The " + kind + " plugin's set-up", options);
        }
        instances.computeIfAbsent(kind, unused -> new ArrayList<>()).add(options);
    }

    private static String name(Data entry) {
        Data module = entry.isSequence() ? entry.get(0) : entry;
        return module instanceof Data.Tagged imported
                ? imported.name()
                : module.text().orElse("");
    }
}
