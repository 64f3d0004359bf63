package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.template.Delimiters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Markdown extensions and plugins that a config turns on. */
final class Features {
    private static final String ZENSICAL_PORTS = "zensical.extensions.";

    private final Map<String, Data> plugins = new HashMap<>();
    private final Map<String, Data> extensions = new HashMap<>();

    Features(Data config) {
        MkDocsConfig.pluginsIn(config).forEach(plugin -> plugins.putIfAbsent(plugin.name(), plugin.options()));
        Data listed = config.get("markdown_extensions");
        for (Data item : listed.isSequence() ? listed.items() : List.of(listed)) {
            item.text().ifPresent(name -> extensions.put(name, Data.ABSENT));
            item.entries().forEach(this::addExtension);
        }
    }

    /** TOML reads the dots of an unquoted {@code pymdownx.keys} as nested tables. */
    private void addExtension(String name, Data options) {
        if (List.of("pymdownx", "zensical", "zensical.extensions", "markdown_include")
                .contains(name)) {
            options.entries().forEach((member, own) -> addExtension(name + "." + member, own));
        } else {
            extensions.put(name, options);
        }
    }

    boolean hasExtension(String name) {
        return extensions.containsKey(name);
    }

    /** An extension's options; absent if it has none. */
    Data extension(String name) {
        return extensions.getOrDefault(name, Data.ABSENT);
    }

    /** Zensical has its ports of plugins as extensions too. */
    boolean hasPlugin(String name) {
        return plugins.containsKey(name) || hasExtension(ZENSICAL_PORTS + name);
    }

    boolean hasMacros() {
        return hasPlugin("macros") || hasPlugin("markdownextradata");
    }

    /** The options of a plugin, or of Zensical's port of it. */
    Data plugin(String name) {
        return plugins.getOrDefault(name, extension(ZENSICAL_PORTS + name));
    }

    Data macros() {
        return plugin("macros");
    }

    /** The Jinja delimiters that the macros or markdownextradata plugin is given. */
    Delimiters delimiters() {
        Delimiters standard = Delimiters.STANDARD;
        return new Delimiters(
                pair("variable", standard.output()),
                pair("block", standard.statement()),
                pair("comment", standard.comment()));
    }

    private Delimiters.Pair pair(String kind, Delimiters.Pair standard) {
        return new Delimiters.Pair(
                jinjaOption(kind + "_start_string").orElse(standard.open()),
                jinjaOption(kind + "_end_string").orElse(standard.close()));
    }

    private Optional<String> jinjaOption(String name) {
        Data ofExtraData =
                plugins.getOrDefault("markdownextradata", Data.ABSENT).get("jinja_options");
        return macros().get("j2_" + name).or(ofExtraData.get(name)).nonBlankText();
    }
}
