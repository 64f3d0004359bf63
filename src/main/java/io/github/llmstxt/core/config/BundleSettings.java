package io.github.llmstxt.core.config;

import java.util.List;
import java.util.Optional;

/** A file that holds the full text of chosen pages. */
public record BundleSettings(
        @Key("Its name: `Python SDK` gives `llms-python-sdk.txt`.")
        String name,

        @Key("Globs of sources.") List<String> pages,
        @Key("What the index says of it.") Optional<String> description,

        @Key("Whether it also holds the pages that `exclude`, `include` or `blog` keep out of the other files.")
        boolean includeExcluded) {}
