package io.github.llmstxt.publish.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfiguredIndexTest {
    private static final String LINKS = "links: [{title: Shop, url: 'https://x.example/shop', description: Boxes.}]";

    @TempDir
    Path scratch;

    private Workspace generated(String navigation, String config, String... pages) {
        Workspace site = Sites.mkdocs(scratch, navigation).write("llmstxt.yml", config);
        for (String page : pages) {
            site.write("docs/" + page + ".md", Sites.page(page));
        }
        site.generate("--pages");
        return site;
    }

    @Test
    void aSectionsDescriptionStandsWhereStrictReadersAllowText() {
        Workspace site =
                generated("", "sections: [{title: Start, description: Read these first., pages: docs/a.md}]", "a");

        assertThat(site.output("llms.txt")).contains("\n- **Start**: Read these first.\n\n## Start\n\n- [a](");
    }

    @Test
    void linksAloneMakeAnIndexThatStaysCurrent() {
        Workspace site = new Workspace(scratch)
                .write("llmstxt.yml", "title: Acme\nsummary: Ships.\nsections: [{title: Pages, " + LINKS + "}]");
        site.succeed("generate");

        assertThat(site.read("llms.txt"))
                .startsWith("# Acme\n\n> Ships.\n")
                .endsWith("## Pages\n\n- [Shop](https://x.example/shop): Boxes.\n")
                .doesNotContain("llms-full");
        assertThat(site.exists("llms-full.txt")).isFalse();
        site.succeed("check");
    }

    @Test
    void linksDoNotHideThatTheConfigsPagesAreMissing() {
        Workspace site =
                new Workspace(scratch).write("llmstxt.yml", "sections: [{title: A, pages: docs, " + LINKS + "}]");

        assertThat(site.run("generate").console()).contains("found no pages");
    }

    @ParameterizedTest
    @ValueSource(strings = {"split", "shorten"})
    void eachTopLevelFolderGetsAnIndex(String overflow) {
        Workspace site = generated(
                "nav:\n- Start: [index.md, faq.md, api/keys.md]\n- Learn: [guides/a.md, guides/b.md]\n- Calls: [api/get.md]\n",
                "budget: {index-per-folder: true, overflow: " + overflow + "}\n"
                        + "sections: [{title: Learn, description: Step by step}]",
                "index",
                "faq",
                "api/keys",
                "api/get",
                "guides/a",
                "guides/b");

        assertThat(Sites.outline(site.output("llms.txt")))
                .containsExactly(
                        entry("Start", List.of("index", "faq")),
                        entry("Sections", List.of("Learn index", "API index")));
        assertThat(site.output("llms.txt")).contains("/guides/llms.txt): Step by step. Lists all 2 pages");
        assertThat(site.output("guides/llms.txt")).startsWith("# Tides > Learn\n\n> Step by step\n");
        assertThat(Sites.outline(site.output("api/llms.txt")))
                .containsExactly(entry("Start", List.of("api/keys")), entry("Calls", List.of("api/get")));
        assertThat(site.output("api/get/index.md")).contains("index: https://docs.example/api/llms.txt");
    }

    @Test
    void theFoldersInDocsCountAndAChosenSectionStaysInTheRoot() {
        Workspace site = generated(
                "",
                "budget: {index-per-folder: true}\nsections: [{title: Start, pages: docs/docs/a/x.md, " + LINKS + "}]",
                "index",
                "docs/a/x",
                "docs/a/y",
                "docs/b/z");

        assertThat(Sites.outline(site.output("llms.txt"))).containsEntry("Start", List.of("docs/a/x", "Shop"));
        assertThat(site.output("docs/a/llms.txt")).contains("[docs/a/x]", "[docs/a/y]");
        assertThat(site.output("docs/b/llms.txt")).contains("[docs/b/z]");
    }
}
