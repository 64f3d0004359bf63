package io.github.llmstxt.framework.quartz;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.language.script.Script;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What Quartz 4's {@code quartz.config.ts} or Quartz 5's YAML says. Follows {@code cfg.ts}.
 *
 * @param plugins the options of each enabled plugin that matters here, by its name in Quartz 5
 */
record QuartzConfig(RepoPath file, Data configuration, Map<String, Data> plugins) {
    /** Stands in for Quartz's own plugins: only their names and options matter, and their code is large. */
    private static final String PLUGIN_MODULE = """
            export const RemoveDrafts = () => ({source: 'remove-draft'});
            export const ExplicitPublish = () => ({source: 'explicit-publish'});
            export const CrawlLinks = (options) => ({source: 'crawl-links', options});
            """;

    static Optional<RepoPath> find(Repository repository, RepoPath folder) {
        return repository.firstFile(folder, "quartz.config.yaml", "quartz.config.ts", "quartz.config.default.yaml");
    }

    static QuartzConfig read(RepoPath file, LoadContext context) {
        if (file.extension().equals("yaml")) {
            Data data = context.repository().data(file);
            return new QuartzConfig(
                    file, data.get("configuration"), byName(data.get("plugins").items()));
        }
        Repository sources = context.repository()
                .with(
                        Map.of(
                                file.sibling("quartz/plugins/index.ts"),
                                () -> PLUGIN_MODULE.getBytes(StandardCharsets.UTF_8)),
                        Set.of());
        Data data = new Script(sources, context.root(), context.settings().env()).defaultExport(file);
        Data filters = data.get("plugins").get("filters");
        if (filters.isUnknown()
                || filters.items().stream()
                        .anyMatch(filter -> filter.get("source").text().isEmpty())) {
            context.report(SourceRule.UNKNOWN_SETTING.at(
                    file.value(),
                    data.get("plugins").lineOf("filters"),
                    "A filter of the site's own decides which notes are published. Name the others in `exclude`."));
        }
        List<Data> plugins = new ArrayList<>(filters.items());
        plugins.addAll(data.get("plugins").get("transformers").items());
        return new QuartzConfig(file, data.get("configuration"), byName(plugins));
    }

    /** Quartz 5 lower-cases URLs, and takes {@code a/a.md} for its folder's page. */
    boolean isVersion5() {
        return file.extension().equals("yaml");
    }

    /** {@code shortest}, {@code absolute} or {@code relative}. */
    String linkResolution() {
        Data ofPlugin = plugins.getOrDefault("crawl-links", Data.ABSENT).get("markdownLinkResolution");
        return ofPlugin.or(configuration.get("links").get("markdownLinkResolution"))
                .text()
                .orElse("shortest");
    }

    /** Why a note is not published or not listed, if so. A note that says it is a draft is never given away. */
    Optional<Omission> omissionOf(Data meta) {
        Predicate<String> says =
                key -> meta.get(key).isTrue() || meta.get(key).text().orElse("").equals("true");
        if (says.test("draft") || (plugins.containsKey("explicit-publish") && !says.test("publish"))) {
            return Optional.of(Omission.DRAFT);
        }
        String password = plugins.getOrDefault("encrypted-pages", Data.ABSENT)
                .get("passwordField")
                .text()
                .orElse("password");
        return says.test("unlisted") || meta.get(password).nonBlankText().isPresent()
                ? Optional.of(Omission.UNLISTED)
                : Optional.empty();
    }

    private static Map<String, Data> byName(List<Data> plugins) {
        Map<String, Data> options = new HashMap<>();
        for (Data plugin : plugins) {
            if (!plugin.get("enabled").isFalse()) {
                String source = plugin.get("source").text().orElse("");
                options.put(source.substring(source.lastIndexOf('/') + 1).split("[#@]", 2)[0], plugin.get("options"));
            }
        }
        return options;
    }
}
