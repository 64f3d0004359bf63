package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.template.Delimiters;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The Markdown extensions and plugins that a config turns on, whether it lists them or maps them. */
final class Features {
    private static final String ZENSICAL_MACROS = "zensical.extensions.macros";

    private final Map<String, Data> extensions;
    private final Map<String, Data> plugins;

    Features(Data config) {
        this.extensions = byName(config.get("markdown_extensions"));
        this.plugins = byName(config.get("plugins"));
    }

    boolean hasExtension(String name) {
        return extensions.containsKey(name);
    }

    /** An extension's options; absent if it has none. */
    Data extension(String name) {
        return extensions.getOrDefault(name, Data.ABSENT);
    }

    boolean hasPlugin(String name) {
        return plugins.containsKey(name);
    }

    boolean hasMacros() {
        return hasPlugin("macros") || hasPlugin("markdownextradata") || hasExtension(ZENSICAL_MACROS);
    }

    /** The options of the macros plugin, or of Zensical's extension. */
    Data macros() {
        return plugins.getOrDefault("macros", extension(ZENSICAL_MACROS));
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

    private static Map<String, Data> byName(Data listed) {
        Map<String, Data> options = new HashMap<>(listed.entries());
        for (Data item : listed.items()) {
            item.text().ifPresent(name -> options.put(name, Data.ABSENT));
            options.putAll(item.entries());
        }
        return options;
    }
}
