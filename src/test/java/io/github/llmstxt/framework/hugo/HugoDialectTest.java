package io.github.llmstxt.framework.hugo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.language.markdown.Example;
import io.github.llmstxt.language.template.Fuzz;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class HugoDialectTest {
    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write("hugo.toml", "baseURL = 'https://x.example/p/'\n[params]\nVersion = '1.2'\n")
                .write("content/docs/b.md", "---\ntitle: B\n---\nOther text.\n");
    }

    @TestFactory
    Stream<DynamicTest> convertsExamples(@TempDir Path folder) {
        return Example.siteTests("hugo.txt", folder, "content/a.md", site -> {
            String page = site.output("a/index.md");
            return page.substring(page.lastIndexOf("Start.") + "Start.".length())
                    .strip();
        });
    }

    @Test
    void resourcesFollowTheirBundle() {
        site.write(
                        "content/docs/c/index.md",
                        "---\ntitle: C\nurl: /moved/\n---\n![x](/docs/c/img/X.png) ![x](img/X.png) [b](../b.md)\n")
                .write("content/docs/c/img/X.png", "");
        site.generate();

        assertThat(site.output("llms-full.txt"))
                .contains("![x](https://x.example/p/moved/img/X.png) ".repeat(2) + "[b](https://x.example/p/docs/b/)");
    }

    @Test
    void variantsPickBlocksAndValuesWithNoHugoConfig() {
        site.delete("hugo.toml")
                .write("llmstxt.yml", """
                        framework: hugo
                        site-url: https://x.example/
                        variants:
                          - {name: free, values: {product: Lite}}
                          - {name: paid, values: {product: Pro}}
                        """)
                .write("content/a.md", """
                        Use {{< key product >}}.

                        ```sh
                        {{< variant paid other >}}
                        login
                        {{< /variant >}}
                        ```
                        """)
                .generate("--pages");

        assertThat(site.output("free/a/index.md")).contains("Use Lite.").doesNotContain("login");
        assertThat(site.output("paid/a/index.md")).contains("Use Pro.", "```sh\nlogin\n```");
    }

    @Test
    void anyShortcodesAndTemplatesConvertAndKeepTheLastWords() {
        String[] page = {
            "{{<",
            "{{%",
            ">}}",
            "%}}",
            " tab ",
            " /tab ",
            " own ",
            " /own ",
            " code ",
            "/*",
            "*/",
            "\"",
            "`",
            "\\",
            "=",
            "a",
            "\n",
            " /",
            "{{< own >}}",
            "{{< /own >}}",
            "{{< own a=1 />}}"
        };
        String[] template = {
            "{{",
            "}}",
            "-",
            " if ",
            " with ",
            " range ",
            "{{end}}",
            "{{else}}",
            ".Inner",
            ".Get ",
            "$a",
            ":=",
            "(",
            ")",
            "|",
            "\"a\"",
            " slice ",
            " printf ",
            ".",
            "1",
            ",",
            "/*",
            " index ",
            " where ",
            " sort ",
            " append ",
            " last ",
            " merge ",
            " replaceRE ",
            " findRE ",
            ".Scratch.Add ",
            " highlight ",
            "{{ .Params }}"
        };
        Random random = new Random(5);
        for (int i = 0; i < Fuzz.rounds(150); i++) {
            site.write("layouts/shortcodes/own" + i + ".html", Fuzz.text(random, template, 14));
            site.write(
                    "content/f" + i + ".md",
                    "Start\n\n" + Fuzz.text(random, page, 25).replace("own", "own" + i) + "\n\nLast words.\n");
        }
        site.generate();

        assertThat(site.output("llms-full.txt").split("Last words", -1)).hasSize(Fuzz.rounds(150) + 1);
    }

    @Test
    void aTypesOwnTemplateHighlightsAFile() {
        site.write("samples/a.yml", "a:\n  - <b>\n")
                .write("layouts/docs/_shortcodes/sample.html", "<div>{{ highlight (readFile (.Get 0)) `yaml` }}</div>")
                .write("content/docs/c.md", "{{< sample \"samples/a.yml\" >}}\n")
                .generate("--pages");

        assertThat(site.output("docs/c/index.md")).endsWith("\n```yaml\na:\n  - <b>\n```\n");
    }
}
