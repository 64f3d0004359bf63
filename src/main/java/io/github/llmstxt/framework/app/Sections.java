package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.site.Conventions;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.framework.app.project.Locales;
import io.github.llmstxt.framework.plain.FolderGroups;
import io.github.llmstxt.framework.plain.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sorts an app's pages into sections: by their {@code category}, else by their folder or their URL. */
final class Sections {
    private static final String DOCS = "Docs";
    private static final String PAGES = "Pages";

    private final Locales locales;
    private final List<Page> pages = new ArrayList<>();
    private final List<NavNode> others = new ArrayList<>();

    Sections(Locales locales) {
        this.locales = locales;
    }

    List<Page> pages() {
        return pages;
    }

    List<NavNode> navigation() {
        List<NavNode> sections =
                new ArrayList<>(others.stream().filter(Sections::leads).toList());
        sections.addAll(Conventions.categoryGroups(pages));
        others.stream().filter(node -> !leads(node)).forEach(sections::add);
        return sections;
    }

    void addRoutes(List<Page> added, RouteGroups groups) {
        List<NavNode> nodes = unwrapped(groups.of(uncategorized(added)));
        // Loose pages would be called "Docs", which a pricing page is not.
        boolean areMarkdown = added.stream().allMatch(page -> Prose.isMarkup(page.source()));
        add(nodes, areMarkdown ? Optional.empty() : Optional.of(PAGES));
    }

    /** Among other pages, those at the top of a folder need a section of their own. */
    void addFolder(RepoPath folder, List<Page> added, boolean isOneOfSeveral) {
        Map<RepoPath, List<Page>> byLanguage = new LinkedHashMap<>();
        for (Page page : uncategorized(added)) {
            RepoPath top = folder.resolve(
                    locales.languageOf(page.source().relativeTo(folder)).orElse(""));
            byLanguage.computeIfAbsent(top, key -> new ArrayList<>()).add(page);
        }
        String label = folder.name().equals("content") ? DOCS : Names.label(folder.name());
        byLanguage.forEach((top, inside) ->
                add(unwrapped(FolderGroups.of(top, inside)), Optional.of(label).filter(name -> isOneOfSeveral)));
    }

    /** The loose pages go under the label, if there is one. The parts of the docs are sections of their own. */
    private void add(List<NavNode> nodes, Optional<String> label) {
        List<NavNode> entries =
                nodes.stream().filter(NavNode.Entry.class::isInstance).toList();
        others.addAll(label.<List<NavNode>>map(name -> List.of(new NavNode.Group(name, entries)))
                .orElse(entries));
        for (NavNode node : nodes) {
            if (node instanceof NavNode.Group group && group.label().equals(DOCS)) {
                add(group.children(), Optional.of(DOCS));
            } else if (node instanceof NavNode.Group) {
                others.add(node);
            }
        }
    }

    /** The loose pages, and the home page with them, come before every section. */
    private static boolean leads(NavNode node) {
        return !(node instanceof NavNode.Group group) || group.label().equals(PAGES);
    }

    /** Takes the pages in, and gives back in order those that name no category. */
    private List<Page> uncategorized(List<Page> added) {
        List<Page> sorted = added.stream()
                .sorted(Comparator.comparingDouble(Sections::position))
                .toList();
        pages.addAll(sorted);
        return sorted.stream()
                .filter(page -> Conventions.category(page).isEmpty())
                .toList();
    }

    /** A folder such as {@code docs} that holds all the others would make one section of the whole site. */
    private static List<NavNode> unwrapped(List<NavNode> nodes) {
        return nodes.size() == 1
                        && nodes.get(0) instanceof NavNode.Group only
                        && only.children().stream().anyMatch(NavNode.Group.class::isInstance)
                ? only.children()
                : nodes;
    }

    private static double position(Page page) {
        Data meta = page.frontMatter();
        return meta.get("order")
                .or(meta.get("weight"))
                .or(meta.get("sidebar_position"))
                .number()
                .orElse(Double.MAX_VALUE);
    }
}
