package io.github.llmstxt.publish.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.language.llmstxt.Entry;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BudgetTest {
    private static final int BUDGET = 4000;

    @TempDir
    Path scratch;

    private Workspace site(String overflow, Map<String, Integer> pagesByFolder) {
        Workspace site = Sites.mkdocs(scratch)
                .write("llmstxt.yml", "budget: {characters: " + BUDGET + ", overflow: " + overflow + "}");
        pagesByFolder.forEach((folder, count) ->
                IntStream.range(0, count).forEach(i -> addPage(site, folder, 1000 + 2 * i)));
        return site;
    }

    private static void addPage(Workspace site, String folder, int number) {
        site.write("docs/" + folder + "/p" + number + ".md", Sites.page(folder + " " + number));
    }

    private static Map<String, String> indexes(Workspace site) {
        site.generate("--pages");
        return reachableIndexes(site);
    }

    /** Every index that the root leads to, by path. */
    static Map<String, String> reachableIndexes(Workspace site) {
        Map<String, String> found = new TreeMap<>();
        Deque<String> queue = new ArrayDeque<>(List.of("llms.txt"));
        while (!queue.isEmpty()) {
            String path = queue.pop();
            found.put(path, site.output(path));
            paths(found.get(path)).filter(link -> link.endsWith("llms.txt")).forEach(queue::add);
        }
        return found;
    }

    static Stream<String> paths(String index) {
        return index.lines()
                .flatMap(line -> Entry.parse(line).stream())
                .map(entry -> entry.url().substring(Sites.URL.length()));
    }

    private static long pageCount(Map<String, String> indexes) {
        return indexes.values().stream()
                .flatMap(BudgetTest::paths)
                .filter(path -> path.endsWith(".md"))
                .distinct()
                .count();
    }

    @Test
    void aSectionMovesToItsOwnPathAndItsPagesPointThere() {
        Workspace site = site("split", Map.of("basics", 8, "reference/cli", 20, "reference/web", 20));
        Map<String, String> indexes = indexes(site);

        assertThat(indexes).containsOnlyKeys("llms.txt", "reference/llms.txt", "reference/web/llms.txt");
        assertThat(indexes.values())
                .allSatisfy(text -> assertThat(text.length()).isLessThanOrEqualTo(BUDGET));
        assertThat(pageCount(indexes)).isEqualTo(48);
        assertThat(Sites.outline(indexes.get("llms.txt")).get("Basics")).hasSize(8);
        assertThat(site.output("reference/web/p1000/index.md")).contains(Sites.URL + "reference/web/llms.txt");
    }

    @Test
    void aFlatListIsCutIntoPartsAndANewPageChangesFewLines() {
        Workspace site = site("split", Map.of("api", 300, "basics", 3));
        Map<String, String> before = indexes(site);
        addPage(site, "api", 1101);
        Map<String, String> after = indexes(site);

        assertThat(after.values()).allSatisfy(text -> assertThat(text.length()).isLessThanOrEqualTo(BUDGET));
        assertThat(pageCount(after)).isEqualTo(304);
        assertThat(after.keySet()).isEqualTo(before.keySet());
        assertThat(after.keySet().stream()
                        .flatMap(path -> after.get(path)
                                .lines()
                                .filter(line -> !before.get(path).contains(line))))
                .hasSizeBetween(1, 4);
    }

    @Test
    void shorteningKeepsOneFile() {
        Map<String, String> indexes = indexes(site("shorten", Map.of("api", 45)));

        assertThat(indexes).containsOnlyKeys("llms.txt");
        assertThat(indexes.get("llms.txt")).hasSizeLessThanOrEqualTo(BUDGET).doesNotContain("…");
        assertThat(pageCount(indexes)).isEqualTo(45);
    }

    @Test
    void aBudgetThatNothingFitsIsAnError() {
        Workspace site = site("split", Map.of("api", 9)).write("llmstxt.yml", "budget: {characters: 50}");

        assertThat(site.run("generate").err()).contains("cannot fit 50 characters", "budget.characters");
    }

    @Test
    void anEntryCanListItsHeadings() {
        Workspace site = Sites.mkdocs(scratch)
                .write("llmstxt.yml", "budget: {headings: true}")
                .write(
                        "docs/a.md",
                        "# A\n\nTides rise with the moon and the wind.\n" + "\n## One\n\n### Two\n\n#### Three\n");
        site.generate();

        assertThat(site.output("llms.txt")).contains("the wind. Headings: One; Two\n");
    }

    @Test
    void aRootOfManySectionsStillListsItsFirstPages() {
        Map<String, Integer> folders = new TreeMap<>(Map.of("basics", 4));
        IntStream.range(0, 12).forEach(i -> folders.put("topic" + i, 10));

        assertThat(Sites.outline(indexes(site("split", folders)).get("llms.txt"))
                        .get("Basics"))
                .contains("basics 1000", "basics 1006");
    }

    @Test
    void aLongListOfLinksIsSplitToo() {
        String links = IntStream.range(0, 150)
                .mapToObj(i -> "{title: Link " + i + ", url: /to/" + i + "}")
                .collect(Collectors.joining(", "));
        Workspace site = site("split", Map.of("basics", 2));
        site.write(
                "llmstxt.yml", site.read("llmstxt.yml") + "\nsections: [{title: Elsewhere, links: [" + links + "]}]");
        Map<String, String> indexes = indexes(site);

        assertThat(indexes.get("llms.txt")).contains("Lists all 150 links");
        assertThat(indexes.values().stream().flatMap(BudgetTest::paths).filter(path -> path.startsWith("to/")))
                .hasSize(150);
    }
}
