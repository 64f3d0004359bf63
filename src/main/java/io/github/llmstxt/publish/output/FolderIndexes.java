package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Folders;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An edition's sections, regrouped so that each top-level folder of its URLs is a section with an index of its own.
 *
 * @param folders those sections, by identity, each with its folder
 */
record FolderIndexes(Section root, IdentityHashMap<Section, String> folders) {
    private static final String DOCS = "docs";

    static FolderIndexes none(Section root) {
        return new FolderIndexes(root, new IdentityHashMap<>());
    }

    /**
     * @param taken the folders of other indexes
     * @param staysInRoot tells the sections that the root lists in full, wherever their pages lie
     */
    static FolderIndexes of(Section root, String top, Set<String> taken, Predicate<Section> staysInRoot) {
        Set<String> paths = topLevel(root.articles(), top);
        paths.removeAll(taken);
        List<Section.Item> items = new ArrayList<>();
        for (Section section : root.subsections()) {
            Optional<Section> rest = staysInRoot.test(section) ? Optional.of(section) : outside(section, paths);
            rest.map(Section.Nested::new).ifPresent(items::add);
        }
        int place = (int) items.stream()
                .filter(item -> !item.label().equals(Section.OPTIONAL))
                .count();
        IdentityHashMap<Section, String> folders = new IdentityHashMap<>();
        for (String path : paths) {
            Section section = sectionOf(path, root);
            folders.put(section, path);
            items.add(place++, new Section.Nested(section));
        }
        return new FolderIndexes(root.withItems(items), folders);
    }

    /** A folder that holds the whole site, or a lone {@code docs}, gives way to the folders in it. */
    private static Set<String> topLevel(List<Article> articles, String parent) {
        Set<String> found = new LinkedHashSet<>();
        for (Article article : articles) {
            // Less its last slash, so that a page at `a/` makes no folder by itself.
            String path = Route.of(article.page().route().path()).looseKey().replaceFirst("^/", "");
            int slash = path.indexOf('/', parent.length());
            if (path.startsWith(parent) && slash >= 0) {
                found.add(path.substring(0, slash + 1));
            }
        }
        if (found.size() != 1) {
            return found;
        }
        String only = found.iterator().next();
        boolean isWrapper =
                RepoPath.of(only).name().equals(DOCS) || articles.stream().allMatch(article -> liesIn(article, only));
        Set<String> deeper = isWrapper ? topLevel(articles, only) : Set.of();
        return deeper.isEmpty() ? found : deeper;
    }

    private static boolean liesIn(Article article, String folder) {
        return Folders.above(article.page().route()).contains(folder);
    }

    private static boolean liesIn(Section section, String folder) {
        List<Article> articles = section.articles();
        return !articles.isEmpty() && articles.stream().allMatch(article -> liesIn(article, folder));
    }

    /** A folder that is one whole section of the navigation keeps that section's title and description. */
    private static Section sectionOf(String folder, Section root) {
        List<Section> parts = root.subsections().stream()
                .flatMap(section -> inside(section, folder).stream())
                .toList();
        Section first = parts.get(0);
        String label = Names.label(RepoPath.of(folder).name());
        if (parts.size() > 1 || first.isOptional()) {
            return new Section(
                    label, parts.stream().<Section.Item>map(Section.Nested::new).toList());
        }
        boolean isWhole = root.subsections().stream()
                .anyMatch(section -> section.title().equals(first.title()) && liesIn(section, folder));
        return isWhole ? first : new Section(label, first.items());
    }

    /** The section's pages in the folder. Its other links come along only if all its pages do. */
    private static Optional<Section> inside(Section section, String folder) {
        boolean isWhole = liesIn(section, folder);
        return part(
                section,
                child -> isWhole ? Optional.of(copy(child)) : inside(child, folder),
                entry -> entry instanceof Section.Listed listed ? liesIn(listed.article(), folder) : isWhole);
    }

    /** What {@link #inside} takes for none of the folders. */
    private static Optional<Section> outside(Section section, Set<String> folders) {
        if (folders.stream().anyMatch(folder -> liesIn(section, folder))) {
            return Optional.empty();
        }
        return part(
                section,
                child -> outside(child, folders),
                entry -> !(entry instanceof Section.Listed listed)
                        || Folders.above(listed.article().page().route()).stream()
                                .noneMatch(folders::contains));
    }

    /** Sections get their files by identity, so one that is listed in two indexes must be two objects. */
    private static Section copy(Section section) {
        return part(section, child -> Optional.of(copy(child)), entry -> true).orElse(section);
    }

    private static Optional<Section> part(
            Section section, Function<Section, Optional<Section>> ofChild, Predicate<Section.Item> keeps) {
        List<Section.Item> items = new ArrayList<>();
        for (Section.Item item : section.items()) {
            if (item instanceof Section.Nested nested) {
                ofChild.apply(nested.section()).map(Section.Nested::new).ifPresent(items::add);
            } else if (keeps.test(item)) {
                items.add(item);
            }
        }
        return items.isEmpty() ? Optional.empty() : Optional.of(section.withItems(items));
    }
}
