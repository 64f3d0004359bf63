package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.Edition;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.NavNode;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Folders;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the files of a site's other versions and languages go, and how indexes speak of them. */
final class Editions {
    private Editions() {}

    /** An edition's files go where its pages are, unless the default edition's pages are there too. */
    static Map<Edition, String> folders(Publication publication, Set<String> taken) {
        Map<Edition, String> tops = new LinkedHashMap<>();
        if (publication.outlines().keySet().stream().allMatch(Edition::isDefault)) {
            return tops;
        }
        Map<Edition, List<Article>> byEdition = ownArticles(publication);
        Set<String> shared = Folders.population(byEdition.getOrDefault(Edition.DEFAULT, List.of()))
                .keySet();
        publication.outlines().keySet().stream()
                .filter(edition -> !edition.isDefault())
                .sorted(Comparator.comparing(edition -> !edition.version().isEmpty()))
                .forEach(edition -> {
                    String common = Folders.common(byEdition.getOrDefault(edition, List.of()));
                    String top = Folders.above(Route.of(common)).stream()
                            .filter(candidate -> !shared.contains(candidate)
                                    && names(candidate, edition)
                                    && !taken.contains(candidate))
                            .findFirst()
                            .orElse(
                                    shared.contains(common) || taken.contains(common)
                                            ? "llms/" + Names.slug(label(edition)) + "/"
                                            : common);
                    taken.add(top);
                    tops.put(edition, top);
                });
        return tops;
    }

    /** Each edition's articles. One that several share says nothing of where any but the default one lives. */
    private static Map<Edition, List<Article>> ownArticles(Publication publication) {
        Map<Edition, List<Article>> byEdition = new HashMap<>();
        Map<Route, Integer> uses = new HashMap<>();
        publication.outlines().forEach((edition, sections) -> {
            List<Article> articles = sections.stream()
                    .flatMap(section -> section.articles().stream())
                    .toList();
            articles.forEach(article -> uses.merge(article.page().route(), 1, Integer::sum));
            byEdition.put(edition, articles);
        });
        byEdition.replaceAll((edition, articles) -> articles.stream()
                .filter(article ->
                        edition.isDefault() || uses.getOrDefault(article.page().route(), 0) == 1)
                .toList());
        return byEdition;
    }

    private static boolean names(String folder, Edition edition) {
        String name = edition.version().isEmpty() ? edition.language() : edition.version();
        return RepoPath.of(folder).name().equalsIgnoreCase(name);
    }

    static List<Section> links(Addresses addresses, Map<Edition, String> tops) {
        Map<String, List<Section.Item>> links = new LinkedHashMap<>();
        tops.forEach((edition, top) -> links.computeIfAbsent(
                        edition.language().isEmpty() ? "Other versions" : "Other languages",
                        heading -> new ArrayList<>())
                .add(new Section.Linked(new NavNode.Link(
                        label(edition),
                        addresses.linkable(top + FileNames.INDEX),
                        "The index for " + phrase(edition) + "."))));
        return links.entrySet().stream()
                .map(group -> new Section(group.getKey(), group.getValue()))
                .toList();
    }

    /** A sentence on which edition the root index covers; empty if there is only one, and it has no version number. */
    static String current(Publication publication) {
        Set<Edition> editions = publication.outlines().keySet();
        Edition current = publication.site().current();
        List<String> parts = new ArrayList<>();
        if (editions.stream().anyMatch(edition -> !edition.version().isEmpty())) {
            parts.add("the current version" + (current.version().isEmpty() ? "" : " (" + current.version() + ")"));
        } else if (current.version().chars().anyMatch(Character::isDigit)) {
            parts.add(phrase(new Edition(current.version(), "")));
        }
        if (editions.stream().anyMatch(edition -> !edition.language().isEmpty())) {
            parts.add("the default language" + (current.language().isEmpty() ? "" : " (" + current.language() + ")"));
        }
        return parts.isEmpty() ? "" : "This index covers " + InlineText.of(String.join(" in ", parts)) + ".";
    }

    static String label(Edition edition) {
        return Stream.of(edition.version(), edition.language())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
    }

    static String phrase(Edition edition) {
        boolean needsNoun = !edition.version().isEmpty()
                && !edition.version().toLowerCase(Locale.ROOT).startsWith("version");
        String version = (needsNoun ? "version " : "") + edition.version();
        String language = edition.language().isEmpty() ? "" : "the language " + edition.language();
        return version + (version.isEmpty() || language.isEmpty() ? "" : " in ") + language;
    }
}
