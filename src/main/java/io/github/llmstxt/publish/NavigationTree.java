package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Arranges articles as the site's navigation does, and finds a place by URL for those that it leaves out. */
final class NavigationTree {
    private final Map<Route, Article> unplaced = new LinkedHashMap<>();
    private final Map<String, Article> byLooseKey = new HashMap<>();

    /** For each URL folder, the chain of groups that its navigated pages all share. */
    private final Map<String, List<Branch>> homes = new HashMap<>();

    private final Branch root = new Branch("");
    private final Edition edition;

    private NavigationTree(List<Article> articles, Edition edition) {
        this.edition = edition;
        for (Article article : articles) {
            unplaced.put(article.page().route(), article);
            byLooseKey.putIfAbsent(article.page().route().looseKey(), article);
        }
    }

    /** Only the default edition keeps the navigation's links to things that are no pages. */
    static Section arrange(List<NavNode> navigation, List<Article> articles, Edition edition) {
        NavigationTree tree = new NavigationTree(articles, edition);
        String top = Folders.common(articles);
        Article home = tree.byLooseKey.get(Route.HOME.looseKey());
        if (home != null
                && NavNode.entries(navigation)
                        .noneMatch(entry -> entry.route().equals(home.page().route()))) {
            tree.unplaced.remove(home.page().route());
            tree.root.add(new Section.Listed(home));
        }
        tree.follow(navigation, List.of(tree.root));
        tree.placeByUrl(top);
        return tree.root.toSection();
    }

    private boolean places(NavNode.Entry entry) {
        return unplaced.containsKey(entry.route())
                && entry.edition().orElse(edition).equals(edition);
    }

    private void follow(List<NavNode> nodes, List<Branch> chain) {
        Branch branch = chain.get(chain.size() - 1);
        for (NavNode node : nodes) {
            if (node instanceof NavNode.Group group && reachesUnplaced(group)) {
                List<Branch> deeper = new ArrayList<>(chain);
                deeper.add(branch.branch(Document.plainText(group.label())));
                follow(group.children(), deeper);
            } else if (node instanceof NavNode.Link link && edition.isDefault()) {
                branch.add(new Section.Linked(link));
            } else if (node instanceof NavNode.Entry entry && places(entry)) {
                branch.add(new Section.Listed(Objects.requireNonNull(unplaced.remove(entry.route()))));
                for (String folder : Folders.above(entry.route())) {
                    homes.merge(folder, chain, NavigationTree::sharedStart);
                }
            }
        }
    }

    /** Skips other editions' groups, which would otherwise fix the order of this edition's namesakes. */
    private boolean reachesUnplaced(NavNode node) {
        if (node instanceof NavNode.Group group) {
            boolean onlyLinks = group.children().stream().allMatch(NavNode.Link.class::isInstance);
            return onlyLinks || group.children().stream().anyMatch(this::reachesUnplaced);
        }
        return node instanceof NavNode.Entry entry && places(entry);
    }

    private static List<Branch> sharedStart(List<Branch> first, List<Branch> second) {
        int shared = 0;
        while (shared < Math.min(first.size(), second.size())
                && first.get(shared).equals(second.get(shared))) {
            shared++;
        }
        return shared == first.size() ? first : List.copyOf(first.subList(0, shared));
    }

    private void placeByUrl(String top) {
        Map<String, Integer> population = Folders.population(unplaced.values());
        for (Article article : unplaced.values()) {
            Branch branch = root;
            for (String folder : Folders.above(article.page().route())) {
                // The folder that all pages share says nothing of where one belongs.
                if (folder.length() <= top.length()) {
                    continue;
                }
                List<Branch> home = homes.get(folder);
                if (home != null) {
                    branch = home.get(home.size() - 1);
                } else if (isGroup(folder, article, population)) {
                    branch = branch.branch(label(folder));
                }
            }
            branch.add(new Section.Listed(article));
        }
    }

    /** A page at {@code a/} makes no group of its own unless other pages lie below it; nor does a post's date. */
    private static boolean isGroup(String folder, Article article, Map<String, Integer> population) {
        boolean isOwnFolder =
                Route.of(folder).looseKey().equals(article.page().route().looseKey());
        boolean isDate = article.page().kind() == Page.Kind.POST
                && RepoPath.of(folder).name().matches("\\d+");
        return !isDate && (!isOwnFolder || population.getOrDefault(folder, 0) > 1);
    }

    private String label(String folder) {
        Article index = byLooseKey.get(Route.of(folder).looseKey());
        boolean telling = index != null && !Names.isGeneric(index.title());
        return index != null && telling
                ? index.title()
                : Names.label(RepoPath.of(folder).name());
    }
}
