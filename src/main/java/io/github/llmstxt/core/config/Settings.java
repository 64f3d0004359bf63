package io.github.llmstxt.core.config;

import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One site's settings, merged once: flags and inputs over the config file. Paths are relative to {@code DIR}. */
public record Settings(
        @Key("The site's folder. Needed only to choose among several sites.")
        Optional<String> path,

        @Key("The generator, where detection picks the wrong one.")
        Optional<String> framework,

        @Key("The URL of the site's home, with its base path.")
        Optional<String> siteUrl,

        @Key("The URL under which the repository's raw files are served, for images that the build would rename.")
        Optional<String> sourceUrl,

        @Key("The index's H1.") Optional<String> title,
        @Key("The index's one-line blockquote.") Optional<String> summary,

        @Key("Markdown without headings, placed after the summary.")
        Optional<String> intro,

        @Key("Globs of sources. If set, only these pages are listed.")
        List<String> include,

        @Key("Globs of sources to leave out.") List<String> exclude,
        @Key("Globs of sources to list under Optional.") List<String> optional,

        @Key("The index's sections, in order. Pages that none claims follow in the navigation's sections.")
        List<SectionSettings> sections,

        @Key("A title, description or URL for single pages, by source.")
        Map<String, PageOverride> overrides,

        @Key("Whether blog posts are listed. By default they are if the site is mainly a blog.")
        Optional<Boolean> blog,

        @Key("Whether to write each page's Markdown.") boolean pages,

        @Key("What links point to. By default Markdown where it is served, else HTML.")
        Optional<LinkTarget> links,

        @Key("Whether llms.txt is ours or its authors'. By default it is curated if it exists and we do not own it.")
        Optional<IndexMode> index,

        @Key("The folders that get the files. By default, the one that the generator serves at the site's base.")
        List<String> outputs,

        @Key("A folder of built HTML to read the pages from.")
        Optional<String> html,

        @Key("The CSS selector of the main content in built HTML.")
        Optional<String> contentSelector,

        @Key("The Sphinx builder, which decides the URLs' shape. By default, the one that the project's build names.")
        Optional<SphinxBuilder> sphinxBuilder,

        @Key("The environment variables that site configs see. All others are unset.")
        Map<String, String> env,

        @Key("How to convert the site's own components and shortcodes, by name.")
        Map<String, ComponentSettings> components,

        @Key("Rule ids, each with its level.") Map<String, RuleLevel> rules,

        @Key("Folders of pages for a site with no known generator, and conventions that any site may follow.")
        ContentSettings content,

        @Key("OpenAPI descriptions and how to render them.") OpenApiSettings openapi,
        @Key("The size and form of the indexes.") BudgetSettings budget,

        @Key("llms-full.txt and the other files that hold whole pages.")
        FullTextSettings full,

        @Key("Named files that hold chosen pages.") List<BundleSettings> bundles,

        @Key("Versions that get their own files beside the current one; `all` for every one.")
        List<String> versions,

        @Key("Languages that get their own files beside the default one; `all` for every one.")
        List<String> languages,

        @Key("Sites built from one source tree, each with its own files. The first is the current one.")
        List<VariantSettings> variants,

        @Key("Pointers that help agents find the files.") DiscoverySettings discovery,
        @Key("What may change in a curated index.") CuratedSettings curated,
        @Key("The audit of the live site.") AuditSettings audit,

        @Key("The model and files of `describe` and `eval`.")
        ModelSettings model,

        @Key("Several sites in one run. Each takes these same keys, and inherits those set at the top.")
        List<Settings> sites) {

    public enum LinkTarget {
        HTML,
        MARKDOWN
    }

    public enum IndexMode {
        GENERATED,
        CURATED
    }

    public enum SphinxBuilder {
        HTML,
        DIRHTML,
        SINGLEHTML
    }

    public enum RuleLevel {
        OFF,
        INFO,
        WARNING,
        ERROR
    }

    public record PageOverride(
            @Key("The entry's title.") Optional<String> title,
            @Key("The entry's description.") Optional<String> description,

            @Key("The page's URL, relative to the site's, where the sources do not tell it.")
            Optional<String> url) {}

    /** Whether {@code sections} has links and asks for no page, so that a site with no pages still has an index. */
    public boolean sectionsListOnlyLinks() {
        return sections.stream().anyMatch(section -> !section.links().isEmpty())
                && sections.stream().allMatch(section -> section.pages().isEmpty());
    }

    /** The findings at the levels that {@code rules} gives them, less those of rules that are off. */
    public List<Finding> leveled(List<Finding> findings) {
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : findings) {
            RuleLevel level = rules.get(finding.rule());
            if (level == null) {
                kept.add(finding);
            } else if (level != RuleLevel.OFF) {
                kept.add(finding.withSeverity(Severity.valueOf(level.name())));
            }
        }
        return kept;
    }

    /** Settings from YAML text, with every default filled in. */
    public static Settings parse(String yaml) {
        return Binder.bind(Settings.class, Yaml.parse(yaml, ConfigFile.NAME, 1), ConfigFile.NAME);
    }
}
