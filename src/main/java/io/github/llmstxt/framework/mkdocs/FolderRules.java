package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How one folder appears in the navigation: MkDocs's default, or what a plugin's file in the folder says.
 *
 * @param nav empty if the folder has no navigation of its own
 * @param options the folder's plugin options, over those that it inherits
 */
record FolderRules(Optional<String> title, boolean hidden, List<NavSpec> nav, Data options) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int NUMBER_WIDTH = 20;

    /** What lies above the top folder. */
    static FolderRules defaults(MkDocsConfig config) {
        Data options = config.plugin("awesome-nav").isPresent()
                ? Data.of(Map.of("sort_type", Data.of("natural")))
                : config.plugin("awesome-pages").orElse(Data.ABSENT);
        return new FolderRules(Optional.empty(), false, List.of(), options);
    }

    static Optional<String> literateNavFile(MkDocsConfig config) {
        return config.plugin("literate-nav")
                .map(plugin -> plugin.get("nav_file").text().orElse("SUMMARY.md"));
    }

    /** The rules of a folder directly below the one that has these. */
    FolderRules below(RepoPath folder, MkDocsConfig config, Repository repository) {
        Optional<RepoPath> summary = literateNavFile(config).flatMap(name -> repository.firstFile(folder, name));
        if (summary.isPresent()) {
            return new FolderRules(Optional.empty(), false, LiterateNav.parse(repository.page(summary.get())), options);
        }
        Optional<RepoPath> file = pluginFile(config, "awesome-nav", ".nav.yml")
                .or(() -> pluginFile(config, "awesome-pages", ".pages"))
                .flatMap(name -> repository.firstFile(folder, name));
        Data own = file.map(repository::data).filter(Data::isMapping).orElse(Data.ABSENT);
        Data merged = options.overriddenBy(own);
        List<NavSpec> items =
                new ArrayList<>(NavSpec.parse(own.get("nav").or(own.get("arrange")), file.orElse(folder)));
        if (!items.isEmpty()
                && (merged.get("append_unmatched").isTrue() || own.get("nav").isAbsent())) {
            items.add(NavSpec.REST);
        }
        return new FolderRules(own.get("title").nonBlankText(), own.get("hide").isTrue(), items, merged);
    }

    /** The order of what a wildcard matches. */
    Comparator<RepoPath> order(Predicate<RepoPath> isFolder, Function<RepoPath, String> titleOf) {
        boolean byTitle = option("by", "order_by").equals("title");
        Map<RepoPath, String> keys = new HashMap<>();
        Comparator<RepoPath> byName = Comparator.comparing(
                path -> keys.computeIfAbsent(path, key -> sortKey(byTitle ? titleOf.apply(key) : key.value())));
        // awesome-pages mixes folders with files as soon as it is asked to sort.
        boolean mixes =
                !options.get("order").isAbsent() || !options.get("order_by").isAbsent();
        String sections = options.get("sort").get("sections").text().orElse(mixes ? "mixed" : "last");
        return Comparator.comparing((RepoPath path) -> isFolder.test(path) || !Doc.isIndex(path))
                .thenComparing(path -> !sections.equals("mixed") && isFolder.test(path) == sections.equals("last"))
                .thenComparing(option("direction", "order").equals("desc") ? byName.reversed() : byName);
    }

    private String sortKey(String name) {
        if (!option("type", "sort_type").equals("natural")) {
            return option("ignore_case", "ignore_case").equals("true") ? name.toLowerCase(Locale.ROOT) : name;
        }
        String stem = name.endsWith(".md") ? name.substring(0, name.length() - ".md".length()) : name;
        return DIGITS.matcher(stem.toLowerCase(Locale.ROOT))
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, NUMBER_WIDTH - digits.group().length())) + digits.group());
    }

    /** The two plugins spell the same options differently. */
    private String option(String inAwesomeNav, String inAwesomePages) {
        return options.get("sort")
                .get(inAwesomeNav)
                .or(options.get(inAwesomePages))
                .text()
                .orElse("");
    }

    private static Optional<String> pluginFile(MkDocsConfig config, String plugin, String standardName) {
        return config.plugin(plugin)
                .map(options -> options.get("filename").text().orElse(standardName));
    }
}
