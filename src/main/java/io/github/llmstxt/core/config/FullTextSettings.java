package io.github.llmstxt.core.config;

import java.util.Optional;

/** The files that hold whole pages. */
public record FullTextSettings(
        @Key(value = "One llms-full.txt, one per section, or none.", fallback = "single")
        Layout layout,

        @Key("Markdown to put before the pages.") Optional<String> header,
        @Key("Markdown to put after them.") Optional<String> appendix,

        @Key("Whether links between pages become breadcrumbs such as `**Tasks > Resources**`.")
        boolean breadcrumbs,

        @Key("Whether to write the abridged llms-small.txt.")
        boolean small,

        @Key("Whether to write llms-ctx.txt and llms-ctx-full.txt.")
        boolean context) {

    public enum Layout {
        SINGLE,
        SECTIONS,
        NONE
    }
}
