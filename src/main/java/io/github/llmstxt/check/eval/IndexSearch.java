package io.github.llmstxt.check.eval;

import io.github.llmstxt.language.llmstxt.Entry;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Ranks an index's entries for a question by BM25, over their titles and descriptions alone. */
final class IndexSearch {
    private static final double SATURATION = 1.2;
    private static final double LENGTH_WEIGHT = 0.75;
    private static final int TITLE_WEIGHT = 2;

    private final List<Entry> entries;
    private final int[] lengths;
    private final double averageLength;
    /** For each term, how often each entry has it, by the entry's position. */
    private final Map<String, Map<Integer, Integer>> postings = new HashMap<>();

    record Hit(Entry entry, double score) {}

    IndexSearch(List<Entry> entries) {
        this.entries = entries;
        this.lengths = new int[entries.size()];
        for (int i = 0; i < entries.size(); i++) {
            add(i, entries.get(i).title(), TITLE_WEIGHT);
            add(i, entries.get(i).description(), 1);
        }
        this.averageLength = Arrays.stream(lengths).average().orElse(1);
    }

    /** The entries that share a term with the question, best first. */
    List<Hit> search(String question) {
        double[] scores = new double[entries.size()];
        for (String term : new LinkedHashSet<>(Terms.of(question))) {
            Map<Integer, Integer> counts = postings.getOrDefault(term, Map.of());
            double rarity = StrictMath.log(1 + (entries.size() - counts.size() + 0.5) / (counts.size() + 0.5));
            counts.forEach((entry, count) -> {
                double lengthFactor = 1 - LENGTH_WEIGHT + LENGTH_WEIGHT * lengths[entry] / averageLength;
                scores[entry] += rarity * count * (SATURATION + 1) / (count + SATURATION * lengthFactor);
            });
        }
        return IntStream.range(0, scores.length)
                .filter(i -> scores[i] > 0)
                .mapToObj(i -> new Hit(entries.get(i), scores[i]))
                .sorted(Comparator.comparingDouble(Hit::score).reversed())
                .toList();
    }

    /** The rank of the best wanted hit. It loses every tie, so that the order of the index cannot change it. */
    static OptionalInt rank(List<Hit> hits, Predicate<Entry> wanted) {
        return hits.stream()
                .filter(hit -> wanted.test(hit.entry()))
                .limit(1)
                .mapToInt(best -> 1
                        + (int) hits.stream()
                                .filter(hit -> hit.score() >= best.score() && !wanted.test(hit.entry()))
                                .count())
                .findFirst();
    }

    private void add(int entry, String text, int weight) {
        for (String term : Terms.of(text)) {
            postings.computeIfAbsent(term, key -> new HashMap<>()).merge(entry, weight, Integer::sum);
            lengths[entry] += weight;
        }
    }
}
