package io.github.llmstxt.core.site;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A site's navigation. Top-level groups become the index's sections, and deeper ones its nested indexes. One list
 * serves every edition: entries of pages that are left out are skipped, and groups that end up empty vanish.
 */
public sealed interface NavNode {
    /** A group's own page, if it has one, is its first child. */
    record Group(String label, List<NavNode> children) implements NavNode {}

    /**
     * Only a page's first entry counts. Pages with none follow the others, grouped by their URLs.
     *
     * @param edition the one edition that the entry is for, which then lists the page even if it is another's too
     */
    record Entry(Route route, Optional<Edition> edition) implements NavNode {
        public Entry(Route route) {
            this(route, Optional.empty());
        }
    }

    /** The entries at every depth, in order. */
    static Stream<Entry> entries(List<NavNode> nodes) {
        return nodes.stream()
                .flatMap(node -> node instanceof Group group
                        ? entries(group.children())
                        : node instanceof Entry entry ? Stream.of(entry) : Stream.empty());
    }

    /** Something to list that is no page, such as an API's description file. */
    record Link(String title, String url, String description) implements NavNode {}
}
