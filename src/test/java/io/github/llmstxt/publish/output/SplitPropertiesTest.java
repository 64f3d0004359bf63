package io.github.llmstxt.publish.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded trees of every shape: wide, deep, flat and lopsided. */
class SplitPropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final int BUDGET = 3000;

    @TempDir
    Path scratch;

    private static IntStream seeds() {
        // In 60, the list of parts is at the very edge of the budget.
        return IntStream.concat(IntStream.range(0, SEEDS), IntStream.of(60));
    }

    private static List<String> tree(Random random) {
        List<String> folders = new ArrayList<>(List.of(""));
        int nesting = random.nextInt(3);
        for (int i = random.nextInt(1 << random.nextInt(8)); i > 0; i--) {
            int parent = nesting == 0 ? 0 : random.nextInt(folders.size());
            boolean deepens = nesting == 2 && folders.size() < 8;
            folders.add(folders.get(deepens ? folders.size() - 1 : parent) + "f" + i + "/");
        }
        double skew = 1 + random.nextInt(3);
        return IntStream.range(0, 40 + random.nextInt(200))
                .mapToObj(i -> folders.get((int) (Math.pow(random.nextDouble(), skew) * folders.size())) + "p" + i)
                .toList();
    }

    private static Map<String, String> indexes(Workspace site) {
        site.generate();
        return BudgetTest.reachableIndexes(site);
    }

    private static Set<String> entries(Map<String, String> indexes) {
        Set<String> entries = new TreeSet<>();
        indexes.forEach((path, text) -> BudgetTest.paths(text).forEach(link -> entries.add(path + " " + link)));
        return entries;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyIndexFitsAndEveryPageIsReached(int seed) {
        Random random = new Random(seed * 7919L);
        List<String> pages = tree(random);
        Workspace site = Sites.mkdocs(scratch)
                .write("llmstxt.yml", "full: {layout: none}\nbudget: {characters: " + BUDGET + "}")
                .write("docs/changelog.md", Sites.page("Changelog"));
        pages.forEach(page ->
                site.write("docs/" + page + ".md", Sites.page("Topic" + " x".repeat(random.nextInt(20)))));

        Map<String, String> indexes = indexes(site);

        assertThat(indexes.values()).allSatisfy(text -> assertThat(text).hasSizeLessThanOrEqualTo(BUDGET));
        assertThat(indexes.values().stream().flatMap(BudgetTest::paths))
                .containsAll(pages.stream().map(page -> page + "/").toList());
        assertThat(Sites.outline(indexes.get("llms.txt")).get("Optional")).containsExactly("Changelog");

        // One page may tip an index over a threshold, but most change next to nothing.
        List<Integer> displaced = new ArrayList<>();
        Set<String> before = entries(indexes);
        for (int i = 0; i < 3; i++) {
            site.write("docs/" + pages.get(random.nextInt(pages.size())) + "-new" + i + ".md", Sites.page("New"));
            Set<String> after = entries(indexes(site));
            before.removeAll(after);
            displaced.add(before.size());
            before = after;
        }
        assertThat(displaced.stream().sorted().toList().get(1))
                .as("%s", displaced)
                .isLessThanOrEqualTo(BUDGET / 100);
    }

    @Test
    void aPartIsNamedByItsFirstUrlWhateverTheTitles() {
        Workspace site = Sites.mkdocs(scratch)
                .write("llmstxt.yml", "full: {layout: none}\nbudget: {characters: " + BUDGET + "}");
        IntStream.range(0, 80)
                .forEach(i -> site.write("docs/p" + i + ".md", "---\ntitle: Same\n---\n" + Sites.page("Topic " + i)));

        Map<String, String> parts = new TreeMap<>(indexes(site));
        parts.keySet().removeIf(path -> !path.matches("llms/docs/.+/llms.txt"));

        assertThat(parts)
                .hasSizeGreaterThan(2)
                .allSatisfy((path, text) -> assertThat(BudgetTest.paths(text)).contains(path.split("/", -1)[2] + "/"));
    }
}
