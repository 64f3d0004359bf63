package io.github.llmstxt.core.config;

import java.util.Optional;

/** How one of a site's own components or shortcodes becomes Markdown. */
public record ComponentSettings(
        @Key("A known component that it behaves like, such as `Note`, `Tab` or `Card`; or `drop`, or `unwrap`.")
        Optional<String> as,

        @Key("Markdown to put in its place, with `{name}` for a property and `{children}` for its content.")
        Optional<String> template) {}
