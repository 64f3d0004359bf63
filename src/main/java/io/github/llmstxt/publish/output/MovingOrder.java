package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The steps in which sections leave an index that is too long: endpoints first, then by size class. The order does not
 * depend on exact sizes, so a new page can move one more class out but does not reshuffle the rest.
 */
final class MovingOrder {
    /** A section hardly longer than what would stay of it is the last to move. */
    static final int MOST_LEAD_PAGES = 5;

    /** In percent of the budget. */
    private static final int[] SIZE_CLASSES = {66, 40, 20, 10, 3, 0};

    private static final int GUIDES_AMONG_ENDPOINTS = 2;

    private MovingOrder() {}

    /** A class moves as one, except that the first section, which orients the reader, goes after its class. */
    static List<List<Section>> of(Section section, IndexBlocks blocks, int budget) {
        List<Section> endpoints = new ArrayList<>();
        collectEndpointSections(section, endpoints);
        Set<Section> gone = IndexSplitter.nothing();
        gone.addAll(endpoints);
        List<List<Section>> steps = new ArrayList<>(List.of(endpoints));
        List<Section> children = section.subsections();
        for (int percent : SIZE_CLASSES) {
            Predicate<Section> inClass = child -> child.entries().size() > (percent > 0 ? MOST_LEAD_PAGES + 1 : 1)
                    && 100 * IndexText.roughSize(blocks.of(child, gone, 0)) > (long) percent * budget;
            steps.add(children.stream().skip(1).filter(inClass).toList());
            steps.add(children.stream().limit(1).filter(inClass).toList());
        }
        return steps;
    }

    private static void collectEndpointSections(Section section, List<Section> found) {
        for (Section child : section.subsections()) {
            List<Article> articles = child.articles();
            long guides = articles.stream()
                    .filter(article -> article.page().kind() != Page.Kind.ENDPOINT)
                    .count();
            if (guides <= GUIDES_AMONG_ENDPOINTS && articles.size() > MOST_LEAD_PAGES + 1) {
                found.add(child);
            } else {
                collectEndpointSections(child, found);
            }
        }
    }
}
