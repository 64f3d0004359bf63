package io.github.llmstxt.publish.describe;

import java.util.List;
import java.util.Set;

/**
 * A whole sentence from near the top of a page, which might open its line.
 *
 * @param order how many sentences come before it
 * @param standsAlone false for one that leans on the sentence before it, as "It also sends parcels." does
 */
record Lead(String text, Set<String> terms, int order, double score, boolean standsAlone) {
    private static final double POOR = -1.5;
    private static final double FAIR = 0.5;
    private static final double GOOD = 2;
    private static final double VERY_GOOD = 3;

    /** The more room the page's headings want, the better a sentence must be to take some from them. */
    boolean isWorth(List<Topic> topics, int room) {
        int wanted = topics.stream()
                .filter(topic -> topic.source() == Topic.Source.HEADING)
                .mapToInt(topic -> topic.width() + ", ".length())
                .sum();
        int lacking = wanted + Words.width(text) - room;
        return score >= (topics.size() < 2 ? POOR : lacking <= 0 ? FAIR : lacking < room / 2 ? GOOD : VERY_GOOD);
    }

    Lead scoring(double more) {
        return new Lead(text, terms, order, score + more, standsAlone);
    }

    boolean isGood() {
        return standsAlone && score >= GOOD;
    }

    boolean canFollow(Lead first) {
        return order == first.order + 1 ? score >= POOR : order > first.order && standsAlone && score >= FAIR;
    }
}
