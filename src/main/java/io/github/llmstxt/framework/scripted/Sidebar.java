package io.github.llmstxt.framework.scripted;

import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One of a site's sidebars.
 *
 * @param name for the index, unless a link in the site's menu gives a better one
 */
public record Sidebar(String name, List<NavNode> nodes) {
    /** A sidebar with this share of all entries is the site itself, and its groups need no name before theirs. */
    private static final double MAIN_SHARE = 0.75;

    /**
     * A link in the menu at the top of the site.
     *
     * @param isSection whether it stands for its target's whole sidebar, and is not just a shortcut to one page
     */
    public record MenuLink(String label, Route target, boolean isSection) {}

    private record Named(List<NavNode> nodes, int size, String label, int position) {}

    /** One navigation of several sidebars, each named and ordered by the menu link that stands for it. */
    public static List<NavNode> join(List<Sidebar> sidebars, List<MenuLink> menu) {
        List<Named> named = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Sidebar sidebar : sidebars) {
            List<String> keys = sidebar.routes().stream().map(Route::looseKey).toList();
            if (seen.addAll(keys)) {
                named.add(sidebar.namedBy(menu, keys));
            }
        }
        named.sort(Comparator.comparingInt(Named::position));
        List<NavNode> navigation = new ArrayList<>();
        for (Named each : named) {
            boolean isMain = each.size() >= MAIN_SHARE * seen.size() || ScriptedConfig.isGeneric(each.label());
            for (NavNode node : each.nodes()) {
                // Groups of one name merge, so this gathers a sidebar's loose entries too.
                boolean standsAlone = isMain && node instanceof NavNode.Group;
                navigation.add(standsAlone ? node : new NavNode.Group(each.label(), List.of(node)));
            }
        }
        return navigation;
    }

    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        collect(nodes, routes);
        return routes;
    }

    /** Menus promote single pages of the main sidebar, so only a link that opens it may rename that one. */
    private Named namedBy(List<MenuLink> menu, List<String> keys) {
        Set<String> members = new HashSet<>(keys);
        Optional<MenuLink> link = Stream.<Predicate<MenuLink>>of(
                        each -> each.label().equalsIgnoreCase(name),
                        each -> each.target().looseKey().equals(keys.get(0)),
                        each -> each.isSection()
                                && !ScriptedConfig.isGeneric(name)
                                && members.contains(each.target().looseKey()))
                .flatMap(test -> menu.stream().filter(test))
                .findFirst();
        int position = link.map(menu::indexOf).orElse(ScriptedConfig.isGeneric(name) ? -1 : menu.size());
        if (nodes.size() == 1 && nodes.get(0) instanceof NavNode.Group only) {
            return new Named(
                    only.children(), keys.size(), link.map(MenuLink::label).orElse(only.label()), position);
        }
        return new Named(nodes, keys.size(), link.map(MenuLink::label).orElse(name), position);
    }

    private static void collect(List<NavNode> nodes, List<Route> routes) {
        for (NavNode node : nodes) {
            if (node instanceof NavNode.Group group) {
                collect(group.children(), routes);
            } else if (node instanceof NavNode.Entry entry) {
                routes.add(entry.route());
            }
        }
    }
}
