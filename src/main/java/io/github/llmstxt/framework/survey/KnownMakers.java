package io.github.llmstxt.framework.survey;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The list of the plugins, settings and hosts that make llms.txt. Mintlify and MkDocs's {@code llmstxt} plugin are left
 * out on purpose: they are what this tool replaces.
 */
final class KnownMakers {
    /** The files, below a site's root, in which a generator or an app names its plugins. */
    static final Pattern CONFIG =
            Pattern.compile("[\\w.-]+[.-]config\\.[cm]?[jt]sx?|\\.eleventy\\.js|conf\\.py|book\\.toml|Gemfile"
                    + "|(?:_?config|hugo|mkdocs|_quarto|outputFormats)\\.(?:ya?ml|toml|json|[cm]?[jt]s)");

    static final List<String> CONFIG_FOLDERS =
            List.of("", ".vitepress", ".vitepress/config", ".vuepress", "config/_default");

    /** Matches the plugin or setting in a config, in the group {@code name}. */
    static final Pattern PLUGIN = Pattern.compile("""
            (?x) (?<![\\w/.@-]) (?<name>
                (?:@[\\w-]+/)?(?:docusaurus|vitepress|vite|eleventy|gatsby|rspress)-plugin-[\\w-]*llms[\\w-]*
              | (?:@[\\w-]+/)?(?:starlight|astro|nuxt|next|jekyll|mkdocs|sphinx|hexo)[-_][\\w-]*llms[\\w-]*
              | @[\\w-]+/plugin-llms[\\w-]*
              | sphinx_llm\\.txt
              | (?<=-\\x20)(?:llmstxt-md|llms-source)
              | (?<=['"])docus(?=['"])
              | \\[output\\.llms[\\w-]*]
              | llms(?:-txt)?:\\x20*true
              | (?i:basename)"?\\x20*[:=]\\x20*['"]?llms['"]?
            ) (?![\\w.-])""");

    /** A service that always makes the index of the sites that it hosts, and the config that it reads. */
    record Host(String name, String config) {}

    /** By the id of their framework. */
    static final Map<String, Host> HOSTS =
            Map.of("fern", new Host("Fern", "docs.yml"), "gitbook", new Host("GitBook", ".gitbook.yaml"));

    private KnownMakers() {}
}
