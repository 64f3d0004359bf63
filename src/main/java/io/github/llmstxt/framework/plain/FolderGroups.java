package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The navigation of a site that has none: a group for each folder. */
public final class FolderGroups {
    private FolderGroups() {}

    /** The folder's own pages, then a group for each subfolder. Both keep the order of {@code pages}, but for indexes. */
    public static List<NavNode> of(RepoPath folder, List<Page> pages) {
        List<NavNode> nodes = new ArrayList<>();
        Map<RepoPath, List<Page>> subfolders = new LinkedHashMap<>();
        Set<RepoPath> parents =
                pages.stream().map(page -> page.source().parent()).collect(Collectors.toSet());
        for (Page page : pages) {
            RepoPath source = page.source();
            // `guide.md` beside `guide/` is that folder's own page.
            RepoPath place = parents.contains(namesake(source)) ? namesake(source) : source.parent();
            if (place.equals(folder) || !place.isWithin(folder)) {
                nodes.add(isIndexOf(folder, source) ? 0 : nodes.size(), new NavNode.Entry(page.route()));
            } else {
                subfolders
                        .computeIfAbsent(
                                folder.resolve(place.relativeTo(folder).split("/", 2)[0]), key -> new ArrayList<>())
                        .add(page);
            }
        }
        List<NavNode> groups = new ArrayList<>();
        subfolders.forEach((subfolder, inside) -> {
            // A folder with nothing but its index is really one page.
            if (inside.size() == 1 && indexOf(subfolder, inside).isPresent()) {
                nodes.add(new NavNode.Entry(inside.get(0).route()));
            } else {
                String label = indexOf(subfolder, inside)
                        .flatMap(Page::title)
                        .filter(title -> !Names.isGeneric(title))
                        .orElseGet(() -> Names.label(subfolder.name()));
                groups.add(new NavNode.Group(label, of(subfolder, inside)));
            }
        });
        nodes.addAll(groups);
        return nodes;
    }

    private static Optional<Page> indexOf(RepoPath folder, List<Page> pages) {
        return pages.stream().filter(page -> isIndexOf(folder, page.source())).findFirst();
    }

    private static boolean isIndexOf(RepoPath folder, RepoPath file) {
        boolean isNamedSo =
                Prose.isIndex(file) || List.of("_index", "page", "+page").contains(file.stem());
        return (isNamedSo && file.parent().equals(folder)) || namesake(file).equals(folder);
    }

    private static RepoPath namesake(RepoPath file) {
        return file.sibling(file.stem());
    }
}
