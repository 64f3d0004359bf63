package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Languages;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the translations that a generator knows nothing of, by sibling folders of routes such as {@code en} and {@code fr}. */
final class LanguageFolders {
    private final Site site;

    /** The routes of the pages that the generator takes for its default language. */
    private final List<RepoPath> routes;

    /** By parent folder and language, the routes from that language's folder. */
    private final Map<RepoPath, Map<String, Set<String>>> siblings = new HashMap<>();

    private LanguageFolders(Site site) {
        this.site = site;
        this.routes = site.pages().stream()
                .filter(page ->
                        page.edition().language().isEmpty() && page.omission().isEmpty())
                // A file such as ja.md is no folder, though its route looks like one.
                .filter(page -> !Languages.mayName(page.source().stem()))
                .map(LanguageFolders::pathOf)
                .toList();
        for (RepoPath route : routes) {
            for (RepoPath folder = route; !folder.isRoot(); folder = folder.parent()) {
                if (Languages.mayName(folder.name())) {
                    siblings.computeIfAbsent(folder.parent(), parent -> new TreeMap<>())
                            .computeIfAbsent(folder.name(), language -> new HashSet<>())
                            .add(route.relativeTo(folder));
                }
            }
        }
    }

    /** The site's pages, each with the language of its folder if it is a translation. */
    static List<Page> pagesOf(Site site) {
        LanguageFolders folders = new LanguageFolders(site);
        Set<RepoPath> translations = new HashSet<>();
        folders.siblings.forEach((parent, languages) ->
                folders.translations(parent, languages).forEach(name -> translations.add(parent.resolve(name))));
        return translations.isEmpty()
                ? site.pages()
                : site.pages().stream().map(page -> in(translations, page)).toList();
    }

    private static Page in(Set<RepoPath> translations, Page page) {
        for (RepoPath folder = pathOf(page); !folder.isRoot(); folder = folder.parent()) {
            if (translations.contains(folder) && page.edition().language().isEmpty()) {
                return page.withEdition(new Edition(page.edition().version(), folder.name()));
            }
        }
        return page;
    }

    private List<String> translations(RepoPath parent, Map<String, Set<String>> languages) {
        List<String> sure = languages.keySet().stream().filter(Languages::names).toList();
        // Lone pages, as in a list of the locales that a product supports, are about their languages.
        if (sure.isEmpty()
                || (!parent.isRoot() && languages.values().stream().allMatch(pages -> pages.equals(Set.of(""))))) {
            return List.of();
        }
        Set<String> outside = routes.stream()
                .filter(route -> route.isWithin(parent))
                .map(route -> route.relativeTo(parent))
                .filter(route -> !languages.containsKey(route.split("/", 2)[0]))
                .collect(Collectors.toSet());
        Comparator<String> bySize = Comparator.comparingInt(
                name -> languages.getOrDefault(name, Set.of()).size());
        String largest = sure.stream().max(bySize).orElseThrow();
        Optional<String> main = mirrors(languages.getOrDefault(largest, Set.of()), outside)
                ? Optional.empty()
                : Optional.of(mainOf(sure).orElse(largest));
        Set<String> original = main.map(languages::get).orElse(outside);
        // Beside the site's own language, a translation's pages may have translated names too.
        boolean hasOwnLanguage = mainOf(sure).isPresent();
        return languages.entrySet().stream()
                .filter(folder -> !main.equals(Optional.of(folder.getKey())) && !isStatedLanguage(folder.getKey()))
                .filter(folder ->
                        mirrors(folder.getValue(), original) || (hasOwnLanguage && sure.contains(folder.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The folder of the language that the site's config names, else of English. */
    private Optional<String> mainOf(List<String> names) {
        return names.stream()
                .filter(this::isStatedLanguage)
                .findFirst()
                .or(() -> names.stream().filter(Languages::isEnglish).findFirst());
    }

    /** The folder of {@code fr-FR} may be {@code fr}. */
    private boolean isStatedLanguage(String folder) {
        return (site.current().language() + "-").regionMatches(true, 0, folder + "-", 0, folder.length() + 1);
    }

    /** Every folder may have an index, so that counts only where there is nothing else. */
    private static boolean mirrors(Set<String> pages, Set<String> original) {
        List<String> telling = pages.stream()
                .filter(page -> !page.isEmpty() || pages.size() == 1)
                .toList();
        return 2 * telling.stream().filter(original::contains).count() >= telling.size();
    }

    private static RepoPath pathOf(Page page) {
        return RepoPath.of(page.route().looseKey());
    }
}
