package io.github.llmstxt.core.config;

import java.util.Map;
import java.util.Optional;

/** One of several sites built from the same sources. */
public record VariantSettings(
        @Key("The name that `variants` front matter and `variant` shortcodes use.")
        String name,

        @Key("Its folder below the site's URL. By default, its name.")
        Optional<String> path,

        @Key("What `key` shortcodes stand for in this variant.")
        Map<String, String> values) {

    /** Its folder, below the site's URL and within an output folder alike. */
    public String folder() {
        return path.orElse(name);
    }
}
