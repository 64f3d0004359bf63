package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Folders;
import io.github.llmstxt.publish.Section;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Gives each section the folder for its own files: its path on the site where it has one, else one under llms/. */
final class SectionFolders {
    private static final String SPARE = "llms/";
    private static final int LONGEST_NAME = 48;

    private final String top;
    private final Map<String, Integer> population;
    private final Set<String> taken;
    private final IdentityHashMap<Section, String> fixed;
    private final IdentityHashMap<Section, String> folders = new IdentityHashMap<>();

    SectionFolders(Section root, String top, Set<String> taken) {
        this(root, top, taken, new IdentityHashMap<>());
    }

    /**
     * @param taken has the folders of other indexes, and gains those given out here
     * @param fixed the sections that must have an index of their own, each with its folder
     */
    SectionFolders(Section root, String top, Set<String> taken, IdentityHashMap<Section, String> fixed) {
        this.fixed = fixed;
        taken.addAll(fixed.values());
        this.top = top;
        this.population = Folders.population(root.articles());
        this.taken = taken;
        folders.put(root, top);
        assignBelow(root, top);
    }

    String of(Section section) {
        return Objects.requireNonNull(folders.get(section));
    }

    /** The sections that have an index of their own, however small they are. */
    Set<Section> alwaysApart() {
        return fixed.keySet();
    }

    /** For a piece of a section that was too long for one index. */
    void assignPart(Section part, String parentFolder, String name) {
        folders.put(part, spare(parentFolder, name));
    }

    private void assignBelow(Section parent, String parentFolder) {
        for (Section section : parent.subsections()) {
            String folder = Optional.ofNullable(fixed.get(section))
                    .or(() -> ownFolder(section))
                    .orElseGet(() -> spare(parentFolder, section.title()));
            folders.put(section, folder);
            assignBelow(section, folder);
        }
    }

    /** An index covers the pages under its path, so the section must hold most of them, and they most of it. */
    private Optional<String> ownFolder(Section section) {
        List<Article> articles = section.articles();
        Map<String, Integer> held = Folders.population(articles);
        for (String folder : Folders.above(Route.of(Folders.holding(articles, held, articles.size() * 2 / 3 + 1)))) {
            boolean own =
                    folder.startsWith(top) && 3 * held.getOrDefault(folder, 0) > 2 * population.getOrDefault(folder, 0);
            if (own && !section.isOptional() && taken.add(folder)) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    private String spare(String parentFolder, String title) {
        String slug = Names.slug(title);
        String name = slug.isEmpty() ? "section" : slug.substring(0, Math.min(slug.length(), LONGEST_NAME));
        String stem = parentFolder + (("/" + parentFolder).contains("/" + SPARE) ? "" : SPARE) + name;
        String folder = stem + "/";
        for (int number = 2; !taken.add(folder); number++) {
            folder = stem + "-" + number + "/";
        }
        return folder;
    }
}
