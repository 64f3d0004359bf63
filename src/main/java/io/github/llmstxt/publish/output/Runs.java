package io.github.llmstxt.publish.output;

import io.github.llmstxt.publish.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Cuts a long list at places that its items choose, so that a new item seldom changes more than its own run. */
final class Runs {
    private Runs() {}

    /** Gives at least two runs of a list of two or more. */
    static List<List<Section.Item>> of(List<Section.Item> items, Predicate<List<Section.Item>> fits) {
        List<List<Section.Item>> runs = new ArrayList<>();
        cut(items, fits, runs);
        return runs;
    }

    private static void cut(
            List<Section.Item> items, Predicate<List<Section.Item>> fits, List<List<Section.Item>> runs) {
        if (items.size() < 2) {
            runs.add(items);
            return;
        }
        int margin = Math.max(1, items.size() / 5);
        int best = margin;
        for (int i = margin; i <= items.size() - margin; i++) {
            best = rank(items.get(i)) < rank(items.get(best)) ? i : best;
        }
        for (List<Section.Item> half : List.of(items.subList(0, best), items.subList(best, items.size()))) {
            if (fits.test(half)) {
                runs.add(half);
            } else {
                cut(half, fits, runs);
            }
        }
    }

    /** Fixed for a page, and unrelated between neighbours whose names differ by a digit. */
    private static long rank(Section.Item item) {
        String identity = item instanceof Section.Listed listed
                ? listed.article().page().route().looseKey()
                : item.label();
        return new SplittableRandom(identity.hashCode()).nextLong();
    }
}
