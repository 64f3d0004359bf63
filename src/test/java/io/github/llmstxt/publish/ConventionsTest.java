package io.github.llmstxt.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConventionsTest {
    private static final String GENERATORS = """
            mkdocs.yml       | docs             | site_name: Acme
            quartz.config.ts | content          | export default {configuration: {pageTitle: "Acme"}}
            astro.config.mjs | src/content/docs | import starlight from "@astrojs/starlight"; export default {integrations: [starlight({title: "Acme"})]}
            """;

    @TempDir
    Path scratch;

    private String index(String configFile, String folder, String config, String settings) {
        Workspace site = new Workspace(scratch)
                .write(configFile, config + "\n")
                .write("llmstxt.yml", "site-url: https://x.example\n" + settings)
                .write(folder + "/a.md", page("Why", "category: explanation\nsummary: The reasons, in short."))
                .write(folder + "/b.md", page("First steps", "category: [Tutorials]"))
                .write(folder + "/c.md", page("Unfinished", "status: Draft"))
                .write(folder + "/d.md", page("Old way", "category: Tutorials\nstatus: deprecated"))
                .write(folder + "/reference/e.md", page("Flags", ""));
        site.generate();
        return site.output("llms.txt");
    }

    private static String page(String title, String frontMatter) {
        return "---\ntitle: " + title + "\n" + frontMatter + "\n---\nAcme ships parcels to any address.\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = GENERATORS)
    void anyGeneratorCanFollowThem(String configFile, String folder, String config) {
        String index = index(
                configFile, folder, config, "content: {front-matter: [summary, category, status], diataxis: true}");

        assertThat(Sites.outline(index))
                .containsExactly(
                        entry("Tutorials", List.of("First steps")),
                        entry("Reference", List.of("Flags")),
                        entry("Explanation", List.of("Why")),
                        entry("Optional", List.of("Old way (deprecated)")));
        assertThat(index).contains("): The reasons, in short.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = GENERATORS)
    void theyAreOffByDefault(String configFile, String folder, String config) {
        assertThat(index(configFile, folder, config, ""))
                .contains("[Unfinished]", "[Old way]")
                .doesNotContain("The reasons", "## Tutorials", "## Optional");
    }

    @Test
    void eachKeyIsTurnedOnByItself() {
        assertThat(index("mkdocs.yml", "docs", "site_name: Acme", "content: {front-matter: summary}"))
                .contains("[Unfinished]", "[Old way]", "The reasons")
                .doesNotContain("## Tutorials");
    }

    @Test
    void theConfigsSectionsAndTheHomePageComeBeforeTheDiataxisOrder() {
        Workspace site = Sites.mkdocs(
                        scratch,
                        "nav:\n- Start: [index.md, a.md]\n- News: [b.md]\n- Reference guide: [c.md]\n- Guides: [d.md]\n- Concepts: [e.md]\n")
                .write("llmstxt.yml", "content: {diataxis: true}\nsections: [{title: Concepts}]");
        List.of("index", "a", "b", "c", "d", "e").forEach(name -> site.write("docs/" + name + ".md", Sites.page(name)));
        site.generate();

        assertThat(Sites.outline(site.output("llms.txt")).keySet())
                .containsExactly("Concepts", "Start", "Guides", "Reference guide", "News");
    }
}
