package io.github.llmstxt.publish;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The order of diataxis.fr: tutorials, how-to guides, reference, explanation. A section's title tells its kind. */
final class Diataxis {
    private static final List<Pattern> KINDS = Stream.of(
                    "tutorial|getting.started", "how.?to|(?<!reference )guide", "reference", "explanation|concept")
            .map(words -> Pattern.compile(words, Pattern.CASE_INSENSITIVE))
            .toList();

    private Diataxis() {}

    /** The first sections stay for as long as {@code leads} holds. Other sections of no kind follow the four kinds. */
    static List<Section> ordered(List<Section> sections, Predicate<Section> leads) {
        List<Section> leading = sections.stream().takeWhile(leads).toList();
        Stream<Section> rest = sections.stream().skip(leading.size()).sorted(Comparator.comparingInt(Diataxis::rank));
        return Stream.concat(leading.stream(), rest).toList();
    }

    static boolean hasKind(Section section) {
        return rank(section) < KINDS.size();
    }

    private static int rank(Section section) {
        int rank = 0;
        while (rank < KINDS.size() && !KINDS.get(rank).matcher(section.title()).find()) {
            rank++;
        }
        return rank;
    }
}
