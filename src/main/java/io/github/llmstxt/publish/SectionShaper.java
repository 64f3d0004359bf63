package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Fits a navigation group to a format with one level of headings. Small groups dissolve into their parent; the rest
 * follow its own entries, each to get a heading such as {@code Guides > Deployment}.
 */
final class SectionShaper {
    private static final int LONGEST_FLAT_SECTION = 12;
    private static final int SHORTEST_SUBSECTION = 3;

    /** An entry, with the dissolved group that it came from. */
    private record Flattened(Section.Item item, String group) {}

    private SectionShaper() {}

    static Section shape(Section section) {
        int size = section.articles().size();
        boolean staysFlat = section.isOptional() || size <= LONGEST_FLAT_SECTION;
        List<Flattened> entries = new ArrayList<>();
        int leading = 0;
        List<Section.Item> subsections = new ArrayList<>();
        for (Section.Item item : section.items()) {
            if (!staysFlat
                    && item instanceof Section.Nested nested
                    && nested.section().articles().size() >= SHORTEST_SUBSECTION) {
                subsections.add(new Section.Nested(shape(nested.section())));
            } else {
                flatten(item, "", entries);
                leading = subsections.isEmpty() ? entries.size() : leading;
            }
        }
        List<Section.Item> items = toldApart(entries);
        List<Section.Item> trailing = items.subList(leading, items.size());
        if (!trailing.isEmpty() && 2 * trailing.size() < size) {
            // Stragglers such as an FAQ must not come before the groups that introduce the section.
            subsections.add(new Section.Nested(new Section("More", List.copyOf(trailing))));
            trailing.clear();
        }
        List<Section.Item> endpoints =
                items.stream().filter(SectionShaper::isEndpoint).toList();
        if (endpoints.size() > LONGEST_FLAT_SECTION && items.size() - endpoints.size() >= SHORTEST_SUBSECTION) {
            // On their own, they can leave an index that is over budget while the guides stay.
            items.removeIf(SectionShaper::isEndpoint);
            subsections.add(new Section.Nested(new Section("Endpoints", endpoints)));
        }
        items.addAll(subsections);
        return new Section(section.title(), List.copyOf(items));
    }

    private static boolean isEndpoint(Section.Item item) {
        return item instanceof Section.Listed listed && listed.article().page().kind() == Page.Kind.ENDPOINT;
    }

    private static void flatten(Section.Item item, String group, List<Flattened> entries) {
        if (item instanceof Section.Nested nested) {
            nested.section()
                    .items()
                    .forEach(child -> flatten(child, nested.section().title(), entries));
        } else {
            entries.add(new Flattened(item, group));
        }
    }

    /** Five entries called "Overview" tell a reader nothing, so each takes the name of its lost group. */
    private static List<Section.Item> toldApart(List<Flattened> entries) {
        Map<String, Integer> uses = new HashMap<>();
        for (Flattened entry : entries) {
            if (entry.item() instanceof Section.Listed listed) {
                uses.merge(listed.article().title(), 1, Integer::sum);
            }
        }
        List<Section.Item> items = new ArrayList<>();
        for (Flattened entry : entries) {
            Section.Item item = entry.item();
            if (item instanceof Section.Listed listed && !entry.group().isEmpty()) {
                String title = listed.article().title();
                boolean unclear = uses.getOrDefault(title, 0) > 1 || Names.isGeneric(title);
                if (unclear && !title.equalsIgnoreCase(entry.group())) {
                    item = new Section.Listed(listed.article(), entry.group() + ": " + title);
                }
            }
            items.add(item);
        }
        return items;
    }
}
