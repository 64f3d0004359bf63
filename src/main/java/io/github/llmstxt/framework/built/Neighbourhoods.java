package io.github.llmstxt.framework.built;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.source.RepoPath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives a page that only the build has the edition and kind of the known pages in its nearest URL folder. */
final class Neighbourhoods {
    private record Traits(Edition edition, boolean isPost) {}

    private final Map<RepoPath, Set<Traits>> byFolder = new HashMap<>();

    Neighbourhoods(List<Page> known) {
        for (Page page : known) {
            Traits traits = new Traits(page.edition(), page.kind() == Page.Kind.POST);
            for (RepoPath folder = RepoPath.of(page.route().path()); !folder.isRoot(); folder = folder.parent()) {
                byFolder.computeIfAbsent(folder, key -> new HashSet<>()).add(traits);
            }
        }
    }

    Page settle(Page page) {
        RepoPath folder = RepoPath.of(page.route().path());
        while (!folder.isRoot() && !byFolder.containsKey(folder)) {
            folder = folder.parent();
        }
        Set<Traits> neighbours = byFolder.getOrDefault(folder, Set.of());
        List<Edition> editions =
                neighbours.stream().map(Traits::edition).distinct().toList();
        boolean amongPosts = !neighbours.isEmpty() && neighbours.stream().allMatch(Traits::isPost);
        return page.withEdition(editions.size() == 1 ? editions.get(0) : page.edition())
                .withKind(amongPosts ? Page.Kind.POST : page.kind());
    }
}
