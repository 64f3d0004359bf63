package io.github.llmstxt.framework.scripted;

import io.github.llmstxt.site.NavNode;
import io.github.llmstxt.site.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One of a site's sidebars.
 *
 * @param name for the index, unless a link in the site's menu gives a better one
 */
public record Sidebar(String name, List<NavNode> nodes) {

    /** A link in the menu at the top of the site. */
    public record MenuLink(String label, Route target) {}

    private record Named(Sidebar sidebar, String label, int position) {}

    /** One navigation of several sidebars, each named and ordered by the menu link that leads into it. */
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
            List<NavNode> nodes = each.sidebar().nodes();
            boolean hasGroups = nodes.stream().anyMatch(NavNode.Group.class::isInstance);
            if (named.size() == 1 || (hasGroups && ScriptedConfig.isGeneric(each.label()))) {
                navigation.addAll(nodes);
            } else if (nodes.size() == 1 && nodes.get(0) instanceof NavNode.Group only) {
                navigation.add(each.position() < menu.size() ? new NavNode.Group(each.label(), only.children()) : only);
            } else {
                navigation.add(new NavNode.Group(each.label(), nodes));
            }
        }
        return navigation;
    }

    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        collect(nodes, routes);
        return routes;
    }

    /** Menus also have shortcuts to single pages, so a link that is named like the sidebar or opens it comes first. */
    private Named namedBy(List<MenuLink> menu, List<String> keys) {
        Set<String> members = new HashSet<>(keys);
        return menu.stream()
                .filter(link -> members.contains(link.target().looseKey()))
                .min(Comparator.comparing((MenuLink link) -> !link.label().equalsIgnoreCase(name))
                        .thenComparing(link -> !link.target().looseKey().equals(keys.get(0))))
                .map(link -> new Named(this, link.label(), menu.indexOf(link)))
                .orElseGet(() -> new Named(this, name, ScriptedConfig.isGeneric(name) ? -1 : menu.size()));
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
