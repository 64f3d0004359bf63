package io.github.llmstxt.framework.hugo;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.templated.Outline;
import io.github.llmstxt.language.template.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * One language's navigation: a nested menu where one covers most pages, then the tree of sections. Follows
 * {@code navigation/menu.go} and {@code pages_sort.go}.
 */
final class HugoNavigation {

    private static final Set<String> OPENING_SECTIONS =
            Set.of("/about", "/overview", "/introduction", "/getting-started", "/install", "/installation");

    private record MenuEntry(Outline.Item item, int weight) {}

    private record Ranked(Outline.Item item, int weight, int menuWeight, long date) {}

    private final ContentTree tree;
    private final Map<ContentFile, Page> pages;
    private final SiteUrl url;
    private final Map<String, Route> routes = new HashMap<>();

    private HugoNavigation(ContentTree tree, Map<ContentFile, Page> pages, SiteUrl url) {
        this.tree = tree;
        this.pages = pages;
        this.url = url;
        pages.values().forEach(page -> routes.put(page.route().looseKey(), page.route()));
    }

    /** {@code pages} are those to list. */
    static List<NavNode> of(ContentTree tree, Map<ContentFile, Page> pages, SiteUrl url) {
        HugoNavigation navigation = new HugoNavigation(tree, pages, url);
        Map<String, List<MenuEntry>> menus = navigation.menus();
        long docs = pages.values().stream()
                .filter(page -> page.kind() == Page.Kind.DOC)
                .count();
        List<NavNode> nodes = new ArrayList<>();
        menus.values().stream()
                .map(navigation::menuNodes)
                .filter(menu ->
                        2L * Outline.size(menu) > docs && menu.stream().anyMatch(NavNode.Group.class::isInstance))
                .max(Comparator.comparingInt(Outline::size))
                .ifPresent(menu -> nodes.addAll(Outline.withoutWrapper(menu)));
        nodes.addAll(Outline.withoutWrapper(navigation.sections(Page.Kind.DOC, menus)));
        nodes.addAll(navigation.sections(Page.Kind.POST, menus));
        return nodes;
    }

    private List<NavNode> menuNodes(List<MenuEntry> menu) {
        List<Outline.Item> items = menu.stream()
                .sorted(Comparator.comparingInt(MenuEntry::weight)
                        .thenComparing(entry -> entry.item().label(), String.CASE_INSENSITIVE_ORDER))
                .map(MenuEntry::item)
                .toList();
        return Outline.of(items, tree.config().file());
    }

    /** Hugo's default order: by weight, newest first, then by title. A place in a menu, or an opening name, breaks a tie of weights. */
    private List<NavNode> sections(Page.Kind kind, Map<String, List<MenuEntry>> menus) {
        Map<Route, Integer> menuWeights = new HashMap<>();
        menus.values().stream()
                .flatMap(List::stream)
                .forEach(entry ->
                        entry.item().route().ifPresent(route -> menuWeights.merge(route, entry.weight(), Math::min)));
        Map<String, Ranked> ranked = new TreeMap<>();
        for (HugoPage page : tree.pages()) {
            Page listed = pages.get(page.file());
            if (listed != null && listed.kind() == kind) {
                ranked.put(
                        page.file().path(),
                        rank(
                                page,
                                Optional.of(listed.route()),
                                menuWeights.getOrDefault(listed.route(), HugoPage.UNWEIGHTED)));
                tree.sections(page.file())
                        .forEach(section -> ranked.computeIfAbsent(
                                ContentFile.logicalPath(section.value()), id -> unlistedSection(section, id)));
            }
        }
        List<Outline.Item> items = ranked.values().stream()
                .sorted(Comparator.comparing(
                                (Ranked entry) -> !entry.item().id().equals("/"))
                        .thenComparingInt(Ranked::weight)
                        .thenComparingInt(Ranked::menuWeight)
                        .thenComparing(
                                entry -> !OPENING_SECTIONS.contains(entry.item().id()))
                        .thenComparingLong(entry -> -entry.date())
                        .thenComparing(entry -> entry.item().label(), String.CASE_INSENSITIVE_ORDER))
                .map(Ranked::item)
                .toList();
        return Outline.of(items, tree.config().file());
    }

    private Ranked unlistedSection(RepoPath section, String id) {
        return tree.at(section)
                .map(page -> rank(page, Optional.empty(), HugoPage.UNWEIGHTED))
                .orElseGet(() -> new Ranked(
                        new Outline.Item(id, "", Names.humanize(section.name()), Optional.empty()),
                        HugoPage.UNWEIGHTED,
                        HugoPage.UNWEIGHTED,
                        0));
    }

    private Ranked rank(HugoPage page, Optional<Route> route, int menuWeight) {
        ContentFile file = page.file();
        String parent = tree.parent(file).filter(path -> !path.equals("/")).orElse("");
        String label = page.linkTitle().isBlank() ? Names.humanize(file.place().name()) : page.linkTitle();
        return new Ranked(
                new Outline.Item(file.path(), parent, label, route),
                HugoPage.weight(page.fields()),
                menuWeight,
                page.epochSecond());
    }

    private Map<String, List<MenuEntry>> menus() {
        Map<String, List<MenuEntry>> menus = new TreeMap<>();
        BiConsumer<String, MenuEntry> add = (name, entry) ->
                menus.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
        tree.config()
                .get("menu")
                .overriddenBy(tree.config().get("menus"))
                .entries()
                .forEach((name, entries) -> entries.items()
                        .forEach(entry -> add.accept(name, entry(entry, "", HugoPage.UNWEIGHTED, target(entry)))));
        for (HugoPage page : tree.pages()) {
            Data declared = page.fields().get("menus").or(page.fields().get("menu"));
            for (String name : declared.isMapping() ? declared.entries().keySet() : declared.texts()) {
                Optional<Route> route =
                        Optional.ofNullable(pages.get(page.file())).map(Page::route);
                add.accept(name, entry(declared.get(name), page.linkTitle(), HugoPage.weight(page.fields()), route));
            }
        }
        return menus;
    }

    private static MenuEntry entry(Data entry, String defaultName, int defaultWeight, Optional<Route> route) {
        String name = entry.get("name").nonBlankText().orElse(defaultName);
        String id = entry.get("identifier").nonBlankText().orElse(name);
        Outline.Item item = new Outline.Item(
                id, Values.text(entry.get("parent")), name.isBlank() ? Names.humanize(id) : name, route);
        return new MenuEntry(
                item, HugoPage.weight(entry) == HugoPage.UNWEIGHTED ? defaultWeight : HugoPage.weight(entry));
    }

    private Optional<Route> target(Data entry) {
        return entry.get("pageref")
                .nonBlankText()
                .flatMap(path -> tree.at(RepoPath.of(path)))
                .map(page -> pages.get(page.file()))
                .map(Page::route)
                .or(() -> entry.get("url")
                        .nonBlankText()
                        .flatMap(link -> Urls.hasScheme(link) ? url.routeOf(link) : Optional.of(Route.of(link)))
                        .map(route -> routes.get(route.looseKey())));
    }
}
