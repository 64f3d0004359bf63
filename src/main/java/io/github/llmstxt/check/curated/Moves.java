package io.github.llmstxt.check.curated;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Matches dead links with the pages that they may have become. A wrong repair is worse than none. */
final class Moves {
    /** Names that pages on unrelated subjects share, so that a match of one shows nothing. */
    private static final Set<String> COMMON_NAMES =
            Set.of("", "about", "home", "index", "intro", "introduction", "overview", "readme", "summary");

    private final Map<String, List<Page>> byName = new HashMap<>();
    private final Map<String, List<Page>> byTitle = new HashMap<>();
    private final Map<Route, Set<String>> claims = new HashMap<>();
    private final Map<Link, Route> missing;
    private final Set<Route> linked;

    /**
     * Weighs all of an index's dead links together.
     *
     * @param missing each dead link with the route that it names
     * @param linked the pages that the index already links to
     */
    Moves(Publication publication, Map<Link, Route> missing, Set<Route> linked) {
        this.missing = missing;
        this.linked = linked;
        for (Section section : publication.sections()) {
            for (Article article : section.articles()) {
                Page page = article.page();
                byName.computeIfAbsent(name(page.route()), name -> new ArrayList<>())
                        .add(page);
                byTitle.computeIfAbsent(Names.slug(article.title()), title -> new ArrayList<>())
                        .add(page);
            }
        }
        missing.forEach((link, route) -> onlyMatch(link)
                .ifPresent(page -> claims.computeIfAbsent(page.route(), key -> new HashSet<>())
                        .add(route.looseKey())));
    }

    /** The page that clearly is the link's: the only match, not yet listed, and wanted by no other dead link. */
    Optional<Page> destination(Link link) {
        return onlyMatch(link)
                .filter(page -> !linked.contains(page.route()))
                .filter(page -> claims.getOrDefault(page.route(), Set.of()).size() == 1);
    }

    /** The stronger proof that a link needs if it is not known to be dead. */
    boolean matchesNameAndTitle(Link link, Page page) {
        return name(page.route()).equals(name(missing.getOrDefault(link, Route.HOME)))
                && distinctive(byTitle, Names.slug(link.text())).contains(page);
    }

    /** The pages with the last part of the link's path as their own, or else with its text as their title. */
    List<Page> candidates(Link link) {
        List<Page> named = distinctive(byName, name(missing.getOrDefault(link, Route.HOME)));
        return named.isEmpty() ? distinctive(byTitle, Names.slug(link.text())) : named;
    }

    private Optional<Page> onlyMatch(Link link) {
        List<Page> candidates = candidates(link);
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    private static List<Page> distinctive(Map<String, List<Page>> pages, String key) {
        return COMMON_NAMES.contains(key) ? List.of() : pages.getOrDefault(key, List.of());
    }

    private static String name(Route route) {
        List<String> segments = DocsArea.segments(route);
        String last = segments.isEmpty() ? "" : segments.get(segments.size() - 1);
        return Names.slug(route.fragment().isEmpty() ? last : route.fragment());
    }
}
