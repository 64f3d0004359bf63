package io.github.llmstxt.publish;

import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Fits a navigation group to a format with one level of headings. Small groups dissolve into their parent; the rest
 * each get a heading such as {@code Guides > Deployment}.
 */
final class SectionShaper {
    private static final int LONGEST_FLAT_SECTION = 12;
    private static final int SHORTEST_SUBSECTION = 3;
    private static final int MOST_AFTERTHOUGHTS = 3;

    /** An entry, with the dissolved group that it came from. */
    private record Flattened(Section.Item item, String group) {}

    private final Predicate<Article> isStray;

    /** {@code isStray} tells the pages that the site's navigation leaves out. */
    SectionShaper(Predicate<Article> isStray) {
        this.isStray = isStray;
    }

    Section shape(Section section) {
        int size = section.articles().size();
        boolean staysFlat = section.isOptional() || size <= LONGEST_FLAT_SECTION;
        List<Flattened> entries = new ArrayList<>();
        int groupsBefore = 0;
        List<Section.Item> subsections = new ArrayList<>();
        for (Section.Item item : section.items()) {
            if (!staysFlat
                    && item instanceof Section.Nested nested
                    && nested.section().articles().size() >= SHORTEST_SUBSECTION) {
                subsections.add(new Section.Nested(shape(nested.section())));
                groupsBefore += entries.isEmpty() ? 1 : 0;
            } else {
                flatten(item, "", entries);
            }
        }
        List<Section.Item> items = toldApart(entries);
        // The section's own pages stand where the first of them does. Only afterthoughts and strays go to "More".
        boolean areAfterthoughts = groupsBefore == subsections.size() && items.size() <= MOST_AFTERTHOUGHTS;
        boolean isNavigated = !section.articles().stream().allMatch(isStray);
        Predicate<Section.Item> goesLast = item -> areAfterthoughts
                || (isNavigated && item instanceof Section.Listed listed && isStray.test(listed.article()));
        List<Section.Item> last = items.stream().filter(goesLast).toList();
        if (!subsections.isEmpty() && !last.isEmpty()) {
            items.removeIf(goesLast);
            subsections.add(new Section.Nested(new Section("More", last)));
        }
        List<Section.Item> endpoints =
                items.stream().filter(SectionShaper::isEndpoint).toList();
        if (endpoints.size() > LONGEST_FLAT_SECTION && items.size() - endpoints.size() >= SHORTEST_SUBSECTION) {
            // On their own, they can leave an index that is over budget while the guides stay.
            items.removeIf(SectionShaper::isEndpoint);
            subsections.add(new Section.Nested(new Section("Endpoints", endpoints)));
        }
        subsections.addAll(groupsBefore, items);
        return new Section(section.title(), List.copyOf(subsections));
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
                    item = new Section.Listed(listed.article().withTitle(entry.group() + ": " + title));
                }
            }
            items.add(item);
        }
        return items;
    }
}
