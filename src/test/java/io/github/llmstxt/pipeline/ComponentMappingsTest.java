package io.github.llmstxt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentMappingsTest {
    private final Workspace repo;

    ComponentMappingsTest(@TempDir Path scratch) {
        repo = new Workspace(scratch).write("README.md", "# Acme\n\nShips parcels.\n");
    }

    private void map(String mapping) {
        repo.write(
                "llmstxt.yml", "site-url: https://x.example/\ncomponents:\n  Fine: {as: drop}\n  Gotcha: " + mapping);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {as: Warnng}              | Did you mean `Warning`?
            {as: ClientOnly}          | which is no known component
            {as: Note, template: "a"} | needs either `as` or `template`
            {}                        | needs either `as` or `template`
            """)
    void refusesABadMappingAtItsLineThoughNoPageUsesIt(String mapping, String advice) {
        map(mapping);

        Workspace.Result result = repo.run("generate");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.console()).contains("llmstxt.yml:4", "components.Gotcha", advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            .vitepress/config.js | export default {}                                       | a.md                   | ClientOnly
            docusaurus.config.js | export default {presets: ['classic']}                   | docs/a.md              | BrowserOnly
            astro.config.mjs     | import s from '@astrojs/starlight'; export default {integrations: [s({title: 'A'})]} | src/content/docs/a.mdx | FileTree
            docs.json            | {'name': 'A', 'navigation': {'pages': ['a']}}           | a.mdx                  | RequestExample
            """)
    void acceptsAComponentOfTheSitesGenerator(String config, String text, String page, String component) {
        map("{as: " + component + "}");
        repo.write(config, text.replace('\'', '"'))
                .write(page, "---\ntitle: A\n---\n<Gotcha title=\"Unseen\">Kept text.</Gotcha>\n");

        repo.generate();

        assertThat(repo.output("llms-full.txt")).contains("Kept text.").doesNotContain("Unseen");
    }
}
