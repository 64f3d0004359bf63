package io.github.llmstxt.site;

import java.util.List;

/**
 * A site's navigation. Top-level groups become the index's sections, and deeper ones its nested indexes. One list
 * serves every edition: entries of pages that are left out are skipped, and groups that end up empty vanish.
 */
public sealed interface NavNode {
    /** A group's own page, if it has one, is its first child. */
    record Group(String label, List<NavNode> children) implements NavNode {}

    /** Only a page's first entry counts. Pages with none follow the others, grouped by their URLs. */
    record Entry(Route route) implements NavNode {}

    /** Something to list that is no page, such as an API's description file. */
    record Link(String title, String url, String description) implements NavNode {}
}
