package io.github.llmstxt.framework.templated;

import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds a navigation from items that each name their parent, as menus and front matter do. */
public final class Outline {
    /** {@code parent} is another item's id. An item whose parent does not exist is at the top. */
    public record Item(String id, String parent, String label, Optional<Route> route) {}

    private final Map<String, List<Item>> children = new HashMap<>();
    private final String origin;

    private Outline(String origin) {
        this.origin = origin;
    }

    /** Siblings keep the order of {@code items}. Items in a cycle are left out. */
    public static List<NavNode> of(List<Item> items, RepoPath origin) {
        Outline outline = new Outline(origin.toString());
        Set<String> ids = items.stream().map(Item::id).collect(Collectors.toSet());
        List<Item> top = new ArrayList<>();
        for (Item item : items) {
            if (item.parent().isEmpty() || !ids.contains(item.parent())) {
                top.add(item);
            } else {
                outline.children
                        .computeIfAbsent(item.parent(), id -> new ArrayList<>())
                        .add(item);
            }
        }
        return outline.nodes(top, 0);
    }

    /** How many entries there are at any depth. */
    public static int size(List<NavNode> nodes) {
        int size = 0;
        for (NavNode node : nodes) {
            size += node instanceof NavNode.Group group ? size(group.children()) : 1;
        }
        return size;
    }

    /** Replaces a group that holds most of the site, such as "Docs", by its subgroups, which make a better map. */
    public static List<NavNode> withoutWrapper(List<NavNode> nodes) {
        int total = size(nodes);
        List<NavNode> opened = new ArrayList<>();
        for (NavNode node : nodes) {
            if (node instanceof NavNode.Group group && 3 * size(group.children()) > 2 * total) {
                opened.addAll(open(group));
            } else {
                opened.add(node);
            }
        }
        return opened;
    }

    private static List<NavNode> open(NavNode.Group wrapper) {
        Map<Boolean, List<NavNode>> parts = withoutWrapper(wrapper.children()).stream()
                .collect(Collectors.partitioningBy(NavNode.Group.class::isInstance));
        List<NavNode> groups = parts.getOrDefault(true, List.of());
        if (groups.size() < 2) {
            return List.of(wrapper);
        }
        List<NavNode> opened = new ArrayList<>(groups);
        opened.add(0, new NavNode.Group(wrapper.label(), parts.getOrDefault(false, List.of())));
        return opened;
    }

    private List<NavNode> nodes(List<Item> items, int depth) {
        Limit.NESTING.check(depth, origin, 1);
        List<NavNode> nodes = new ArrayList<>();
        for (Item item : items) {
            // Taken out, so that two items with one id cannot both claim the children, or each other.
            List<Item> below = children.remove(item.id());
            List<NavNode> members = new ArrayList<>();
            item.route().ifPresent(route -> members.add(new NavNode.Entry(route)));
            if (below == null) {
                nodes.addAll(members);
            } else {
                members.addAll(nodes(below, depth + 1));
                nodes.add(new NavNode.Group(item.label(), members));
            }
        }
        return nodes;
    }
}
