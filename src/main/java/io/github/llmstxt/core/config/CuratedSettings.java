package io.github.llmstxt.core.config;

/** What the tool may change in an index that people write. */
public record CuratedSettings(
        @Key("Whether to add a line for each new page.") boolean addPages,
        @Key("Whether to remove the line of a dead link.") boolean removeDeadLinks) {}
