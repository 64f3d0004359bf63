package io.github.llmstxt.github;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class PullDiffTest {
    @Test
    void readsHunksWithoutCountsAndTheNoteOnAMissingLineEnd() {
        assertThat(PullDiff.places(
                        "@@ -1 +1 @@ Title\n-a\n\\ No newline at end of file\n+b\n@@ -9,0 +10 @@\n+@@ -1 +5 @@"))
                .isEqualTo(Map.of(1, PullDiff.Place.ADDED, 10, PullDiff.Place.ADDED));
    }

    @Test
    void findsExactlyTheAddedLinesOfRandomEdits() {
        Random random = new Random(11);
        List<String> starts = List.of("", "+", "-", " ", "@@ -1 +1 @@", "\\");
        for (int round = 0; round < Integer.getInteger("rounds", 300); round++) {
            List<String> before = new ArrayList<>();
            List<String> after = new ArrayList<>();
            Set<Integer> added = new TreeSet<>();
            for (int i = 0; i < 40; i++) {
                String line = starts.get(random.nextInt(starts.size())) + i;
                int fate = random.nextInt(12);
                if (fate != 0) {
                    before.add(line);
                }
                if (fate != 1) {
                    after.add(line);
                }
                if (fate == 0) {
                    added.add(after.size());
                }
            }
            String patch = String.join(
                    "\n", UnifiedDiffUtils.generateUnifiedDiff("a", "a", before, DiffUtils.diff(before, after), 3));

            Map<Integer, PullDiff.Place> places = PullDiff.places(patch);

            assertThat(places.keySet()).allMatch(line -> line <= after.size());
            places.values().removeIf(place -> place != PullDiff.Place.ADDED);
            assertThat(places.keySet()).as(patch).isEqualTo(added);
        }
    }
}
