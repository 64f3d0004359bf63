package io.github.llmstxt.core.config;

import java.util.List;

/** The audit of the live site. */
public record AuditSettings(
        @Key("Pages that are always checked, as paths below the site's URL or, with a leading `/`, on its host.")
        List<String> keyPages,

        @Key("Other paths that must resolve, such as `/ai`.")
        List<String> paths,

        @Key(value = "How many more pages to sample.", fallback = "10")
        int sample,

        @Key("Whether the Action keeps one tracking issue.") boolean issue) {}
