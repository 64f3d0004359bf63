package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.Glob;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The settings of mkdocs-llmstxt and llmstxt-standalone, so that a site can change tools and keep its index. Follows
 * mkdocs-llmstxt's {@code config.py}.
 */
record LlmsTxtPlugin(RepoPath file, Data options) {
    static LlmsTxtPlugin of(MkDocsConfig config) {
        return new LlmsTxtPlugin(config.file(), config.plugin("llmstxt").orElse(Data.ABSENT));
    }

    Optional<String> baseUrl() {
        return options.get("base_url").nonBlankText();
    }

    String intro() {
        return options.get("markdown_description").text().orElse("").strip();
    }

    /** Those tools write each page's Markdown into the built site, so only a run on a built site does. */
    Site.OutputHints hints(boolean isBuilt) {
        return new Site.OutputHints(
                options.get("full_output").nonBlankText(),
                isBuilt && options.isMapping(),
                options.get("content_selector").nonBlankText(),
                !options.get("sections").entries().isEmpty());
    }

    /** The plugin's sections, if it has any. Pages that they do not name are then omitted. */
    Optional<List<NavNode>> sections(PageSet pages, Language language) {
        Map<String, Data> sections = options.get("sections").entries();
        if (sections.isEmpty()) {
            return Optional.empty();
        }
        Set<RepoPath> named = new HashSet<>();
        List<NavNode> groups = new ArrayList<>();
        sections.forEach((label, items) -> {
            List<RepoPath> paths = items.items().stream()
                    .flatMap(item -> describe(item, pages).stream())
                    .toList();
            named.addAll(paths);
            groups.add(new NavNode.Group(
                    language.translate(label),
                    paths.stream()
                            .map(path -> pages.entry(path, Optional.empty()))
                            .toList()));
        });
        for (RepoPath path : List.copyOf(pages.byPath().keySet())) {
            // A post that is named is wanted, whatever the default for blogs.
            pages.update(path, page -> named.contains(path) ? asDoc(page) : page.omitted(Omission.EXCLUDED));
        }
        return Optional.of(groups);
    }

    /** Gives the pages that an item names its description, and returns them. */
    private List<RepoPath> describe(Data item, PageSet pages) {
        String pattern = item.text()
                .or(() -> item.entries().keySet().stream().findFirst())
                .orElse("");
        Glob glob = Glob.fnmatch(pattern);
        List<RepoPath> paths = pattern.contains("*")
                ? pages.byPath().keySet().stream()
                        .filter(path -> glob.matches(path.value()))
                        .toList()
                : pages.named(RepoPath.of(pattern), file, item.line()).stream().toList();
        Optional<String> description = item.get(pattern).nonBlankText();
        if (description.isPresent()) {
            paths.forEach(path -> pages.update(path, page -> page.withDescription(description)));
        }
        return paths;
    }

    private static Page asDoc(Page page) {
        return page.withKind(Page.Kind.DOC);
    }
}
