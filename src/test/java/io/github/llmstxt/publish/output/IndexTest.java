package io.github.llmstxt.publish.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexTest {
    @TempDir
    Path scratch;

    @Test
    void theOpeningGivesTheVersionAndASizeThatOutlastsSmallEdits() {
        Workspace site = new Workspace(scratch)
                .write("conf.py", "project = 'Tides'\nrelease = '3.1'\n")
                .write("index.rst", "Tides\n=====\n\n" + "High water comes twice a day.\n\n".repeat(1300));
        site.generate("--site-url", Sites.URL);
        String before = site.output("llms.txt");
        site.write("index.rst", site.read("index.rst") + "Low water does as well.\n\n".repeat(40));
        site.generate("--site-url", Sites.URL);

        assertThat(before)
                .contains("This index covers version 3.1.", "It is about 40 KB (10,000 tokens).")
                .isEqualTo(site.output("llms.txt"));
    }

    @Test
    void topicsGiveWayBeforeTheyWouldCauseASplit() {
        Workspace site = Sites.mkdocs(scratch);
        IntStream.range(0, 20)
                .forEach(i -> site.write(
                        "docs/" + (i < 10 ? "a" : "b") + "/p" + i + ".md",
                        "# Gauge\n\nA gauge records water level " + i + " hourly.\n\n## Calibrating sensor S" + i
                                + "\n\n## Replacing battery B" + i + "\n\n## Uploading archive A" + i + "\n"));
        site.generate();
        String whole = site.output("llms.txt");
        site.write("llmstxt.yml", "budget: {characters: " + (whole.length() - 500) + "}");
        site.generate();

        assertThat(whole)
                .contains("7 hourly. Covers calibrating sensor S7, replacing battery B7 and uploading archive A7.");
        assertThat(BudgetTest.reachableIndexes(site)).hasSize(1);
        assertThat(site.output("llms.txt")).contains("7 hourly. Covers replacing battery B7.\n");
    }

    @Test
    void blocksWithOneHeadingAreOneSection() {
        String text = IndexText.of(
                new IndexText.Head("Tides", "Tables.", "Text."),
                List.of(
                        new IndexText.Block("Pages", List.of("- [a](a)")),
                        new IndexText.Block("Use", List.of("- [b](b)")),
                        new IndexText.Block("pages", List.of("- [c](c)"))));

        assertThat(Sites.outline(text)).isEqualTo(Map.of("Pages", List.of("a", "c"), "Use", List.of("b")));
    }
}
