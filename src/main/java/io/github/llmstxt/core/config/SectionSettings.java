package io.github.llmstxt.core.config;

import java.util.List;
import java.util.Optional;

/** A section of the index that the user lays out. */
public record SectionSettings(
        @Key("The heading. With no pages or links, it only places the navigation's section of that name.")
        String title,

        @Key("One line on what the section is for.") Optional<String> description,

        @Key("Globs of sources, in the order to list them.") List<String> pages,
        @Key("Links to anything else.") List<Link> links) {

    public record Link(
            @Key("The link's text.") String title,
            @Key("Its address.") String url,
            @Key("What a reader finds there.") Optional<String> description) {}
}
