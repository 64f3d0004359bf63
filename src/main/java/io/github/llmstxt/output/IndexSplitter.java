package io.github.llmstxt.output;

import io.github.llmstxt.config.BudgetSettings;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Section;
import io.github.llmstxt.site.Page;
import io.github.llmstxt.site.Route;
import io.github.llmstxt.site.Site;
import io.github.llmstxt.text.Sentences;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Writes a tree of sections as indexes that each fit the budget.
 *
 * <p>Sections move out in an order that does not depend on their exact sizes, so a new page can move one more out but
 * does not reshuffle the rest.
 */
final class IndexSplitter {
    private static final int LEAD_PAGES = 5;

    /** In percent of the budget. */
    private static final int[] SIZE_CLASSES = {66, 40, 20, 10, 3, 0};

    private static final int GUIDES_AMONG_ENDPOINTS = 2;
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
        IndexBlocks blocks = new IndexBlocks(addresses.in(path), folders, Integer.MAX_VALUE);
        Set<Section> moved = nothing();
        Draft draft = new Draft(head, section, blocks, moved, LEAD_PAGES);
        if (!draft.fits(budget)) {
            for (List<Section> step : movingOrder(section, blocks)) {
                if (moved.addAll(step) && draft.fits(budget)) {
                    break;
                }
            }
        }
        if (!draft.fits(budget)) {
            draft = new Draft(head, section, blocks, moved, 0);
        }
        while (!draft.fits(budget)) {
            draft = inParts(draft, folders.of(section));
        }
        texts.put(path, draft.text());
        writeMoved(draft.section(), moved, head.title(), path);
    }

    private record Draft(IndexText.Head head, Section section, IndexBlocks blocks, Set<Section> moved, int leadPages) {
        String text() {
            return IndexText.of(head, blocks.of(section, moved, leadPages));
        }

        boolean fits(BudgetSettings budget) {
            // Most drafts of a large site are far over, which shows without writing them out.
            return roughSize(blocks.of(section, moved, leadPages)) <= budget.characters()
                    && text().length() <= budget.characters();
        }
    }

    private static long roughSize(List<IndexText.Block> blocks) {
        long size = 0;
        for (IndexText.Block block : blocks) {
            for (String line : block.lines()) {
                size += line.length() + 1;
            }
        }
        return size;
    }

    private boolean writeShortened(IndexText.Head head, Section section, String path) {
        for (int step = -1; step < DESCRIPTION_LENGTHS.length; step++) {
            int length = step < 0 ? Integer.MAX_VALUE : DESCRIPTION_LENGTHS[step];
            Draft draft = new Draft(head, section, new IndexBlocks(addresses.in(path), folders, length), nothing(), 0);
            if (draft.fits(budget)) {
                texts.put(path, draft.text());
                return true;
            }
        }
        return false;
    }

    private static Set<Section> nothing() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /**
     * The steps in which sections move: endpoints first, then by size class. A class moves as one, so that sections of
     * like weight are treated alike; only the first section, which orients the reader, goes after its class.
     */
    private List<List<Section>> movingOrder(Section section, IndexBlocks blocks) {
        List<Section> endpoints = new ArrayList<>();
        collectEndpointSections(section, endpoints);
        Set<Section> gone = nothing();
        gone.addAll(endpoints);
        List<List<Section>> steps = new ArrayList<>(List.of(endpoints));
        List<Section> children = section.subsections();
        for (int percent : SIZE_CLASSES) {
            Predicate<Section> inClass = child -> child.articles().size() > (percent > 0 ? LEAD_PAGES + 1 : 1)
                    && 100 * roughSize(blocks.of(child, gone, 0)) > (long) percent * budget.characters();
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
            boolean allEndpoints = guides <= GUIDES_AMONG_ENDPOINTS && articles.size() > LEAD_PAGES + 1;
            if (allEndpoints) {
                found.add(child);
            } else {
                collectEndpointSections(child, found);
            }
        }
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
                            "The " + child.title() + " section of the " + site.title() + " documentation.",
                            "The other sections are in the [parent index](" + parent + ")."),
                    child);
        }
    }

    /** The last resort, for a long flat list: runs of its items become sections of their own. */
    private Draft inParts(Draft draft, String folder) {
        List<Section.Item> items = draft.section().items();
        List<List<Section.Item>> runs = Runs.of(
                items,
                run -> roughSize(draft.blocks().of(new Section("", run), draft.moved(), 0))
                        <= budget.characters() * 3L / 4);
        if (runs.size() < 2 || runs.size() == items.size()) {
            throw new InputException("the index " + folder + FileNames.INDEX + " cannot fit " + budget.characters()
                    + " characters. Raise `budget.characters`, or shorten `intro`.");
        }
        List<Section.Item> parts = new ArrayList<>();
        for (List<Section.Item> run : runs) {
            String first = Runs.label(run.get(0));
            Section part = new Section("From " + Sentences.shorten(first, 60), run);
            folders.assignPart(part, folder, first);
            draft.moved().add(part);
            parts.add(new Section.Nested(part));
        }
        return new Draft(draft.head(), new Section(draft.section().title(), parts), draft.blocks(), draft.moved(), 0);
    }
}
