package io.github.llmstxt.core.site;

import io.github.llmstxt.core.config.ContentSettings.FrontMatterKey;
import io.github.llmstxt.core.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What {@code summary}, {@code category} and {@code status} mean in front matter. Pages that no generator renders follow
 * these conventions unasked. A generator may give the keys another meaning, so there the config must turn them on.
 */
public final class Conventions {
    private Conventions() {}

    public static Site applied(Site site, List<FrontMatterKey> keys) {
        if (keys.isEmpty()) {
            return site;
        }
        List<Page> pages = site.pages().stream()
                .map(page -> keys.contains(FrontMatterKey.SUMMARY) ? withSummary(page) : page)
                .map(page -> keys.contains(FrontMatterKey.STATUS) ? hiddenIfDraft(page) : page)
                .toList();
        return site.toBuilder()
                .pages(pages)
                .navigation(keys.contains(FrontMatterKey.CATEGORY) ? categorized(site) : site.navigation())
                .build();
    }

    public static Page withSummary(Page page) {
        return page.withDescription(page.description().or(page.frontMatter().get("summary")::nonBlankText));
    }

    public static Page hiddenIfDraft(Page page) {
        return page.omittedIf(hasStatus(page, "draft"), Omission.DRAFT);
    }

    public static boolean isDeprecated(Page page, List<FrontMatterKey> keys) {
        return keys.contains(FrontMatterKey.STATUS) && hasStatus(page, "deprecated");
    }

    private static boolean hasStatus(Page page, String status) {
        return page.frontMatter().get("status").text().orElse("").strip().equalsIgnoreCase(status);
    }

    /** A category in lower case is an id, such as {@code how-to}; any other is spelled as its author wants it. */
    public static Optional<String> category(Page page) {
        return page.frontMatter().get("category").texts().stream()
                .filter(name -> !name.isBlank())
                .findFirst()
                .map(name -> name.equals(name.toLowerCase(Locale.ROOT)) ? Names.label(name) : name);
    }

    /** A group for each category that the pages name, in the order of the pages. */
    public static List<NavNode> categoryGroups(List<Page> pages) {
        return categoryGroups(pages, Map.of());
    }

    /** A page keeps the entries that it has, since they name the editions that list it. */
    private static List<NavNode> categoryGroups(List<Page> pages, Map<Route, List<NavNode.Entry>> entries) {
        Map<String, List<NavNode>> members = new LinkedHashMap<>();
        for (Page page : pages) {
            category(page)
                    .ifPresent(name -> members.computeIfAbsent(name, key -> new ArrayList<>())
                            .addAll(entries.getOrDefault(page.route(), List.of(new NavNode.Entry(page.route())))));
        }
        List<NavNode> groups = new ArrayList<>();
        members.forEach((name, children) -> groups.add(new NavNode.Group(name, children)));
        return groups;
    }

    /** The categories follow what is left of the navigation, and their pages keep its order. */
    private static List<NavNode> categorized(Site site) {
        Map<Route, Integer> places = new HashMap<>();
        NavNode.entries(site.navigation()).forEach(entry -> places.putIfAbsent(entry.route(), places.size()));
        List<Page> moved = site.pages().stream()
                .filter(page -> page.omission().isEmpty() && category(page).isPresent())
                .sorted(Comparator.comparingInt(page -> places.getOrDefault(page.route(), places.size())))
                .toList();
        Set<Route> routes = moved.stream().map(Page::route).collect(Collectors.toSet());
        List<NavNode> navigation = without(site.navigation(), routes::contains);
        navigation.addAll(categoryGroups(
                moved, NavNode.entries(site.navigation()).collect(Collectors.groupingBy(NavNode.Entry::route))));
        return navigation;
    }

    private static List<NavNode> without(List<NavNode> nodes, Predicate<Route> isMoved) {
        List<NavNode> kept = new ArrayList<>();
        for (NavNode node : nodes) {
            if (node instanceof NavNode.Group group) {
                kept.add(new NavNode.Group(group.label(), without(group.children(), isMoved)));
            } else if (!(node instanceof NavNode.Entry entry && isMoved.test(entry.route()))) {
                kept.add(node);
            }
        }
        return kept;
    }
}
