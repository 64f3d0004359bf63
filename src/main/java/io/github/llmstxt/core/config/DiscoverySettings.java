package io.github.llmstxt.core.config;

import java.util.List;

/** Pointers to the generated files, each kept in a marked block of a file that stays its authors'. */
public record DiscoverySettings(
        @Key("Whether to keep a block in robots.txt.") boolean robots,
        @Key("Whether to keep a block in ai.txt.") boolean aiTxt,

        @Key("Crawlers to allow there, by token or by class: `search`, `training`, `user`.")
        List<String> allow,

        @Key("Crawlers to disallow, likewise. A token beats a class.")
        List<String> disallow,

        @Key("Whether to keep a block in `_headers` with the charset and the `Link` relations.")
        boolean headers,

        @Key("With `html`, whether to add `<link>` tags and a pointer to the built pages.")
        boolean htmlLinks) {}
