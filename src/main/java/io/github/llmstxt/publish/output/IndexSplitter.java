package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.config.BudgetSettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Sentences;
import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes a tree of sections as indexes that each fit the budget. The layout is settled with no topics added to the
 * descriptions, so that these never cause a split; they then get the room that is left.
 */
final class IndexSplitter {
    /** How many of its first pages a moved section still shows, in the order to try. */
    private static final int[] LEAD_PAGES = {MovingOrder.MOST_LEAD_PAGES, 2, 0};

    /** How much topics may add to each line. The steps are few, so that an edit seldom changes which one fits. */
    private static final int[] ADDED_CHARACTERS = {Integer.MAX_VALUE, 120, 90, 60, 40};

    private static final int[] DESCRIPTION_LENGTHS = {200, 160, 120, 90, 70, 50, 30, 0};

    private final Addresses addresses;
    private final SectionFolders folders;
    private final BudgetSettings budget;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Map<Route, String> coveringIndexes = new HashMap<>();

    IndexSplitter(Addresses addresses, SectionFolders folders) {
        this.addresses = addresses;
        this.folders = folders;
        this.budget = addresses.publication().settings().budget();
    }

    /** The text of each index written so far, by path. */
    Map<String, String> texts() {
        return texts;
    }

    /** The path of the most specific index that lists each page. */
    Map<Route, String> coveringIndexes() {
        return coveringIndexes;
    }

    void write(IndexText.Head head, Section section) {
        String path = folders.of(section) + FileNames.INDEX;
        section.articles().forEach(article -> coveringIndexes.put(article.page().route(), path));
        if (budget.overflow() == BudgetSettings.Overflow.SHORTEN && writeShortened(head, section, path)) {
            return;
        }
        Draft draft = withSectionsMoved(head, section, new IndexBlocks(addresses.in(path), folders, Integer.MAX_VALUE));
        while (!draft.fits(budget)) {
            draft = inParts(draft, folders.of(section));
        }
        texts.put(path, draft.withTopics(budget).text());
        writeMoved(draft.section(), draft.moved(), head.title(), path);
    }

    /** The first draft that fits, or else the shortest. */
    private Draft withSectionsMoved(IndexText.Head head, Section section, IndexBlocks blocks) {
        Draft draft = new Draft(head, section, blocks, apart(), 0);
        if (draft.fits(budget)) {
            return draft;
        }
        List<List<Section>> steps = MovingOrder.of(section, blocks, budget.characters());
        for (int leadPages : LEAD_PAGES) {
            draft = new Draft(head, section, blocks, apart(), leadPages);
            for (List<Section> step : steps) {
                if (draft.moved().addAll(step) && draft.fits(budget)) {
                    return draft;
                }
            }
        }
        return draft;
    }

    private record Draft(IndexText.Head head, Section section, IndexBlocks blocks, Set<Section> moved, int leadPages) {
        String text() {
            return IndexText.of(opening(), blocks.of(section, moved, leadPages));
        }

        /** A moved section's description is on the link to its index. */
        private IndexText.Head opening() {
            return head.describing(section.subsections().stream()
                    .filter(child -> !moved.contains(child))
                    .toList());
        }

        Draft withTopics(BudgetSettings budget) {
            return Arrays.stream(ADDED_CHARACTERS)
                    .mapToObj(characters -> new Draft(head, section, blocks.adding(characters), moved, leadPages))
                    .filter(fuller -> fuller.fits(budget))
                    .findFirst()
                    .orElse(this);
        }

        boolean fits(BudgetSettings budget) {
            List<IndexText.Block> lines = blocks.of(section, moved, leadPages);
            return IndexText.roughSize(lines) <= budget.characters()
                    && IndexText.of(opening(), lines).length() <= budget.characters();
        }
    }

    private boolean writeShortened(IndexText.Head head, Section section, String path) {
        for (int step = -1; step < DESCRIPTION_LENGTHS.length; step++) {
            int length = step < 0 ? Integer.MAX_VALUE : DESCRIPTION_LENGTHS[step];
            Draft draft = new Draft(head, section, new IndexBlocks(addresses.in(path), folders, length), apart(), 0);
            if (draft.fits(budget)) {
                texts.put(path, (step < 0 ? draft.withTopics(budget) : draft).text());
                writeMoved(section, draft.moved(), head.title(), path);
                return true;
            }
        }
        return false;
    }

    private Set<Section> apart() {
        Set<Section> moved = nothing();
        moved.addAll(folders.alwaysApart());
        return moved;
    }

    static Set<Section> nothing() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    private void writeMoved(Section section, Set<Section> moved, String title, String parentPath) {
        for (Section child : section.subsections()) {
            if (!moved.contains(child)) {
                writeMoved(child, moved, title + " > " + child.title(), parentPath);
                continue;
            }
            Site site = addresses.publication().site();
            String parent = addresses.in(folders.of(child) + FileNames.INDEX).ofFile(parentPath);
            write(
                    new IndexText.Head(
                            title + " > " + child.title(),
                            child.description().isEmpty()
                                    ? "The " + child.title() + " section of the " + site.title() + " documentation."
                                    : child.description(),
                            "The other sections are in the [parent index](" + parent + ")."),
                    child);
        }
    }

    /** The last resort, for a long flat list: runs of its items become sections of their own. */
    private Draft inParts(Draft draft, String folder) {
        // Within a part, Optional would no longer tell a reader what it may skip.
        Map<Boolean, List<Section.Item>> byOptional = draft.section().items().stream()
                .collect(Collectors.partitioningBy(item -> item instanceof Section.Nested nested
                        && nested.section().isOptional()));
        List<Section.Item> items = byOptional.getOrDefault(false, List.of());
        List<List<Section.Item>> runs = Runs.of(
                items,
                run -> IndexText.roughSize(draft.blocks().of(new Section("", run), draft.moved(), 0))
                        <= budget.characters() * 3L / 4);
        if (runs.size() < 2 || runs.size() == items.size()) {
            throw new InputException("the index " + folder + FileNames.INDEX + " cannot fit " + budget.characters()
                    + " characters. Raise `budget.characters`, or shorten `intro`.");
        }
        List<Section.Item> parts = new ArrayList<>();
        for (List<Section.Item> run : runs) {
            String first = run.get(0).label();
            Section part = new Section("From " + Sentences.shorten(first, 60), run);
            folders.assignPart(part, folder, nameOf(run.get(0)));
            draft.moved().add(part);
            parts.add(new Section.Nested(part));
        }
        parts.addAll(byOptional.getOrDefault(true, List.of()));
        Section inParts = draft.section().withItems(parts);
        Draft whole = new Draft(draft.head(), inParts, draft.blocks(), draft.moved(), 0);
        // Shorter lines cost less than another level, which would come and go as titles change their lengths.
        Draft terse = new Draft(draft.head(), inParts, draft.blocks().withoutTopics(), draft.moved(), 0);
        return !whole.fits(budget) && terse.fits(budget) ? terse : whole;
    }

    /** From the URL, since pages may share a title, and numbering their parts would rename them whenever one is added. */
    private static String nameOf(Section.Item first) {
        if (first instanceof Section.Nested nested) {
            return "from-" + nameOf(nested.section().entries().get(0));
        }
        return first instanceof Section.Listed listed
                ? RepoPath.of(listed.article().page().route().looseKey()).name()
                : first.label();
    }
}
