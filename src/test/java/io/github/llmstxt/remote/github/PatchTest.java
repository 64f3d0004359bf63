package io.github.llmstxt.remote.github;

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

class PatchTest {
    private static final Patch SECOND_LINE = Patch.parse("@@ -1,3 +1,3 @@\n a\n-b\n+B\n c");

    @Test
    void readsHunksWithoutCountsAndTheNoteOnAMissingLineEnd() {
        assertThat(Patch.parse("@@ -1 +1 @@ Title\n-a\n\\ No newline at end of file\n+b\n@@ -9,0 +10 @@\n+@@ -1 +5 @@")
                        .places())
                .isEqualTo(Map.of(1, PullDiff.Place.ADDED, 10, PullDiff.Place.ADDED));
    }

    @Test
    void keepsEachLineEndAsItIs() {
        Patch patch = Patch.parse("@@ -1,2 +1,2 @@\n a\r\n-b\n\\ No newline at end of file\n+c\r");

        assertThat(patch.apply("a\r\nb")).contains("a\r\nc\r\n");
        assertThat(patch.undo("a\r\nc\r\n")).contains("a\r\nb");
    }

    @Test
    void makesAndEmptiesAFile() {
        Patch patch = Patch.parse("@@ -0,0 +1,2 @@\n+a\n+");

        assertThat(patch.apply("")).contains("a\n\n");
        assertThat(patch.undo("a\n\n")).contains("");
    }

    @Test
    void followsLinesThatAMergeShifted() {
        assertThat(SECOND_LINE.undo("new\na\nB\nc\nd\n")).contains("new\na\nb\nc\nd\n");
    }

    @Test
    void givesNothingForATextThatItDoesNotFit() {
        assertThat(SECOND_LINE.undo("a\nother\nc\n")).isEmpty();
        assertThat(SECOND_LINE.apply("")).isEmpty();
    }

    @Test
    void followsRandomEditsBothWaysAndFindsExactlyTheAddedLines() {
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
            Patch patch = Patch.parse(String.join(
                    "\n", UnifiedDiffUtils.generateUnifiedDiff("a", "a", before, DiffUtils.diff(before, after), 3)));

            Map<Integer, PullDiff.Place> places = patch.places();

            assertThat(patch.apply(text(before))).contains(text(after));
            assertThat(patch.undo(text(after))).contains(text(before));
            assertThat(places.keySet()).allMatch(line -> line <= after.size());
            places.values().removeIf(place -> place != PullDiff.Place.ADDED);
            assertThat(places.keySet()).as("%s", patch).isEqualTo(added);
        }
    }

    private static String text(List<String> lines) {
        return String.join("\n", lines) + "\n";
    }
}
