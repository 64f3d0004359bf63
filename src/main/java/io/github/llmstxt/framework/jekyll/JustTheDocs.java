package io.github.llmstxt.framework.jekyll;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.framework.templated.Outline;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The navigation that Just the Docs builds from front matter. Follows its {@code components/nav/sorted.html}. */
final class JustTheDocs {
    private JustTheDocs() {}

    /** None if no page has the theme's front matter. */
    static List<NavNode> navigation(Map<JekyllFile, Page> pages, JekyllConfig config) {
        if (pages.keySet().stream()
                .noneMatch(file -> !file.fields()
                        .get("nav_order")
                        .or(file.fields().get("parent"))
                        .isAbsent())) {
            return List.of();
        }
        Map<String, List<Page>> byCollection = new LinkedHashMap<>();
        byCollection.put(JekyllFile.PAGES, new ArrayList<>());
        Data collections = config.get("just_the_docs").get("collections");
        collections.entries().keySet().forEach(name -> byCollection.put(name, new ArrayList<>()));
        pages.forEach((file, page) -> {
            if (!file.isPost()
                    && page.title().isPresent()
                    && !file.fields().get("nav_exclude").isTrue()) {
                byCollection
                        .computeIfAbsent(file.collection(), name -> new ArrayList<>())
                        .add(page);
            }
        });
        List<NavNode> nodes = new ArrayList<>();
        byCollection.forEach((name, members) -> {
            List<NavNode> tree = tree(members, config);
            Optional<String> label = collections.get(name).get("name").nonBlankText();
            nodes.addAll(label.isPresent() ? List.of(new NavNode.Group(label.get(), tree)) : tree);
        });
        return Outline.withoutWrapper(nodes);
    }

    private static List<NavNode> tree(List<Page> pages, JekyllConfig config) {
        boolean ignoresCase = Values.text(config.get("nav_sort")).equals("case_insensitive");
        Function<Page, Data> order = page -> {
            Data key = page.frontMatter().get("nav_order").or(page.frontMatter().get("title"));
            return ignoresCase && key.number().isEmpty()
                    ? Data.of(Values.text(key).toLowerCase(Locale.ROOT))
                    : key;
        };
        // A page names its parent by title, and where titles repeat, its grandparent too.
        Map<List<String>, Page> byTitles = new HashMap<>();
        for (Page page : pages) {
            byTitles.putIfAbsent(List.of(field(page, "title"), field(page, "parent")), page);
        }
        pages.forEach(page -> byTitles.putIfAbsent(List.of(field(page, "title"), ""), page));
        List<Outline.Item> items = pages.stream()
                .sorted(Comparator.comparing((Page page) ->
                                page.frontMatter().get("nav_order").isAbsent())
                        .thenComparing(order, Values::compare))
                .map(page -> {
                    Page parent = byTitles.get(List.of(field(page, "parent"), field(page, "grand_parent")));
                    return new Outline.Item(
                            page.source().value(),
                            parent == null ? "" : parent.source().value(),
                            field(page, "title"),
                            Optional.of(page.route()));
                })
                .toList();
        return Outline.of(items, config.file());
    }

    private static String field(Page page, String key) {
        return Values.text(page.frontMatter().get(key));
    }
}
