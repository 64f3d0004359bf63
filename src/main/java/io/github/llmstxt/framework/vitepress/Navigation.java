package io.github.llmstxt.framework.vitepress;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import io.github.llmstxt.framework.scripted.Sidebar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Reads the default theme's sidebars, named by its top menu. Follows its {@code support/sidebar.ts}. */
final class Navigation {
    private final ScriptedConfig config;
    private final Map<String, Route> routes = new HashMap<>();
    private final List<Page> pages;
    private final Set<Route> named = new TreeSet<>();

    Navigation(ScriptedConfig config, List<Page> pages) {
        this.config = config;
        this.pages = pages;
        pages.forEach(page -> routes.putIfAbsent(page.route().looseKey(), page.route()));
    }

    List<NavNode> of(Data theme) {
        Data setting = theme.get("sidebar");
        List<Sidebar> sidebars = new ArrayList<>();
        if (setting instanceof Data.Tagged generated) {
            // What a package's function is given here are its options, not a sidebar.
            config.reportUnknownOrder(new Data.Unknown("`" + generated.name() + "`", generated.line()), config.file());
        } else if (setting.isMapping()) {
            setting.entries()
                    .forEach((path, sidebar) -> sidebars.add(new Sidebar(
                            name(path), children(sidebar, "", route -> isShownWith(route, path, setting)))));
        } else {
            sidebars.add(new Sidebar("Docs", children(setting, "", route -> true)));
        }
        return Sidebar.join(sidebars, menu(theme.get("nav")));
    }

    /** The folders with no pages that the themes read so far link into. */
    List<OpenRoutes> generatedFolders() {
        return named.stream()
                .filter(route -> !routes.containsKey(route.looseKey()))
                .flatMap(route -> OpenRoutes.namedByNavigation(route, pages, config.file()).stream())
                .toList();
    }

    /** A sidebar may also point at pages that have another beside them, which is where they belong. */
    private static boolean isShownWith(Route route, String path, Data sidebars) {
        return sidebars.entries().keySet().stream()
                .filter(prefix -> route.path().startsWith(Route.of(prefix).path()))
                .max(Comparator.comparingInt(String::length))
                .map(prefix -> prefix.equals(path)
                        || Route.of(prefix).equals(Route.HOME)
                        || sidebars.get(prefix).equals(sidebars.get(path)))
                .orElse(true);
    }

    private static String name(String path) {
        String folder = RepoPath.of(path).name();
        return folder.isEmpty() ? "Docs" : Names.label(folder);
    }

    /** Takes a list of items, or something with {@code items} and perhaps a {@code base} for their links. */
    private List<NavNode> children(Data parent, String outerBase, Predicate<Route> isOwn) {
        Data items = parent.isMapping() ? parent.get("items") : parent;
        String base = parent.get("base").text().orElse(outerBase);
        List<NavNode> nodes = new ArrayList<>();
        for (Data item : items.isUnknown() ? List.of(items) : items.items()) {
            if (item.isUnknown()) {
                config.reportUnknownOrder(item, config.file());
                continue;
            }
            List<NavNode> members = new ArrayList<>();
            target(item, item.get("base").text().orElse(base))
                    .map(route -> routes.get(route.looseKey()))
                    .filter(isOwn)
                    .ifPresent(route -> members.add(new NavNode.Entry(route)));
            List<NavNode> below = children(item, base, isOwn);
            members.addAll(below);
            Optional<String> label = item.get("text").nonBlankText().filter(text -> !below.isEmpty());
            nodes.addAll(label.isPresent() ? List.of(new NavNode.Group(label.get(), members)) : members);
        }
        return nodes;
    }

    private List<Sidebar.MenuLink> menu(Data items) {
        List<Sidebar.MenuLink> links = new ArrayList<>();
        for (Data item : items.items()) {
            boolean isSection = !item.get("activeMatch").isAbsent();
            List<Sidebar.MenuLink> below = menu(item.get("items"));
            // A menu that stays lit in a section names it better than its first entry, which is often "Overview".
            Optional<Route> target = target(item, "")
                    .or(() -> below.stream()
                            .findFirst()
                            .filter(first -> isSection)
                            .map(Sidebar.MenuLink::target));
            item.get("text")
                    .nonBlankText()
                    .ifPresent(label ->
                            target.ifPresent(route -> links.add(new Sidebar.MenuLink(label, route, isSection))));
            links.addAll(below);
        }
        return links;
    }

    private Optional<Route> target(Data item, String base) {
        Optional<Route> target = item.get("link")
                .text()
                .filter(link -> !Urls.hasScheme(link))
                .map(link -> Route.of(base + Urls.decode(link.substring(0, Urls.pathEnd(link)))));
        target.ifPresent(named::add);
        return target;
    }
}
