package io.github.llmstxt.framework.starlight;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.language.script.Collation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the sidebar for the pages of one locale. Follows {@code utils/navigation.ts}. */
final class SidebarReader {
    /** A page or a folder in a generated group. A folder ranks as its first page does. */
    private record Item(NavNode node, double order, String key) {}

    private static final Comparator<Item> ORDER =
            Comparator.comparingDouble(Item::order).thenComparing(Item::key, Collation.PLAIN);

    private final ScriptedConfig config;
    private final List<Doc> docs;
    private final String language;
    private final Map<String, Doc> bySlug = new HashMap<>();

    SidebarReader(ScriptedConfig config, List<Doc> docs, String language) {
        this.config = config;
        this.docs = docs;
        this.language = language;
        docs.forEach(doc -> bySlug.putIfAbsent(Route.of(doc.slug()).looseKey(), doc));
    }

    List<NavNode> read(Data sidebar) {
        if (sidebar.isUnknown()) {
            config.reportUnknownOrder(sidebar, config.file());
        }
        return sidebar.isSequence() ? nodes(sidebar) : generated("");
    }

    /** The folders that a sidebar generates groups from. */
    static Stream<String> folders(Data items) {
        return items.items().stream()
                .flatMap(item -> Stream.concat(
                        item.get("autogenerate").get("directory").text().stream(), folders(item.get("items"))));
    }

    private List<NavNode> nodes(Data item) {
        if (item.isUnknown()) {
            config.reportUnknownOrder(item, config.file());
            return List.of();
        }
        if (item.isSequence()) {
            return item.items().stream().flatMap(child -> nodes(child).stream()).toList();
        }
        Optional<String> directory = item.get("autogenerate").get("directory").text();
        if (directory.isEmpty() && item.get("items").isAbsent()) {
            return item.get("slug").or(item.get("link")).or(item).text().stream()
                    .flatMap(link -> Stream.ofNullable(bySlug.get(
                            Route.of(link.substring(0, Urls.pathEnd(link))).looseKey())))
                    .<NavNode>map(doc -> new NavNode.Entry(doc.page().route()))
                    .toList();
        }
        List<NavNode> children = directory.map(this::generated).orElseGet(() -> nodes(item.get("items")));
        Data label = item.get("label");
        return Stream.of(item.get("translations").get(language), label.get(language), label)
                .flatMap(candidate -> candidate.nonBlankText().stream())
                .findFirst()
                .<List<NavNode>>map(text -> List.of(new NavNode.Group(text, children)))
                .orElse(children);
    }

    private List<NavNode> generated(String directory) {
        RepoPath folder = RepoPath.of(directory);
        List<Doc> members = docs.stream()
                .filter(doc -> RepoPath.of(doc.name()).isWithin(folder))
                .filter(doc ->
                        !doc.page().frontMatter().get("sidebar").get("hidden").isTrue())
                .toList();
        return items(folder.segments().size(), members).stream().map(Item::node).toList();
    }

    /** A file that is named like a folder beside it is that folder's index. */
    private List<Item> items(int depth, List<Doc> members) {
        List<Item> items = new ArrayList<>();
        Map<String, List<Doc>> byName = new TreeMap<>();
        for (Doc doc : members) {
            List<String> segments = RepoPath.of(doc.name()).segments();
            if (segments.size() <= depth) {
                items.add(entry(doc));
            } else {
                byName.computeIfAbsent(segments.get(depth), name -> new ArrayList<>())
                        .add(doc);
            }
        }
        byName.forEach((name, inside) -> {
            List<String> segments = RepoPath.of(inside.get(0).name()).segments();
            if (inside.size() == 1 && segments.size() == depth + 1) {
                items.add(entry(inside.get(0)));
            } else {
                List<Item> children = items(depth + 1, inside);
                NavNode group = new NavNode.Group(
                        Names.label(name), children.stream().map(Item::node).toList());
                items.add(new Item(group, children.get(0).order(), String.join("/", segments.subList(0, depth + 1))));
            }
        });
        items.sort(ORDER);
        return items;
    }

    private static Item entry(Doc doc) {
        double order =
                doc.page().frontMatter().get("sidebar").get("order").number().orElse(Double.MAX_VALUE);
        return new Item(new NavNode.Entry(doc.page().route()), order, doc.slug());
    }
}
