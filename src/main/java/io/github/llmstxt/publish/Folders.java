package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Route;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The folders of a site's URLs, each written with a final slash; the top one is empty. */
public final class Folders {
    private Folders() {}

    /** From the top down. A page at {@code a} or {@code a.html} also counts as being in {@code a/}. */
    public static List<String> above(Route route) {
        String path = (route.fragment().isEmpty() ? route : Route.of(route.path())).looseKey() + "/";
        List<String> folders = new ArrayList<>();
        for (int slash = 0; slash >= 0; slash = path.indexOf('/', slash + 1)) {
            folders.add(path.substring(1, slash + 1));
        }
        return folders;
    }

    /** How many of the articles lie in or below each folder. */
    public static Map<String, Integer> population(Collection<Article> articles) {
        Map<String, Integer> counts = new HashMap<>();
        for (Article article : articles) {
            above(article.page().route()).forEach(folder -> counts.merge(folder, 1, Integer::sum));
        }
        return counts;
    }

    /** The deepest folder that holds all the articles. */
    public static String common(Collection<Article> articles) {
        return holding(articles, population(articles), articles.size());
    }

    /** The deepest folder that holds at least {@code count} of the articles, which must be over half. */
    public static String holding(Collection<Article> articles, Map<String, Integer> population, int count) {
        if (articles.size() == 1) {
            List<String> above = above(articles.iterator().next().page().route());
            return above.get(Math.max(0, above.size() - 2));
        }
        return population.entrySet().stream()
                .filter(folder -> folder.getValue() >= count)
                .map(Map.Entry::getKey)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }
}
