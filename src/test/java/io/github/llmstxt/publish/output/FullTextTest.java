package io.github.llmstxt.publish.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullTextTest {
    @TempDir
    Path scratch;

    private Workspace site(String config) {
        return Sites.mkdocs(scratch, "nav:\n- Tasks: [tasks/index.md, tasks/resources.md]\n- Ops: [ops/run.md]\n")
                .write("llmstxt.yml", config)
                .write(
                        "docs/tasks/index.md",
                        "---\nllm_readable_bundle: true\n---\n" + Sites.page("Tasks")
                                + "\nA note.[^1]\n\n[^1]: First.\n")
                .write("docs/tasks/resources.md", Sites.page("Resources") + "\nB note.[^1]\n\n[^1]: Second.\n")
                .write(
                        "docs/ops/run.md",
                        "# Run\n\nRunning needs [limits](../tasks/resources.md#cpu).\n\n> [!TIP]\n> Skippable.\n\n```sh\nrun   --now\n```\n");
    }

    private Workspace generated(String config, String... options) {
        Workspace site = site(config);
        site.generate(options);
        return site;
    }

    @Test
    void eachPageHasOneTitleItsSourceAndItsOwnFootnotes() {
        String text = generated("").output("llms-full.txt");

        assertThat(text)
                .contains(
                        "\n\n# Run\n\nSource: https://docs.example/ops/run/\n\nRunning needs [limits](https://docs.example/tasks/resources/#cpu).\n");
        assertThat(text.lines().filter(line -> line.startsWith("[^")).map(line -> line.split(":")[0]))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void aPagesOwnFilePointsToItsIndexAndToOtherMarkdown() {
        assertThat(generated("", "--pages").output("ops/run/index.md")).startsWith("""
                # Run

                Source: https://docs.example/ops/run/

                Documentation index: https://docs.example/llms.txt

                Running needs [limits](https://docs.example/tasks/resources/index.md).
                """);
    }

    @Test
    void aHeaderAnAppendixAndBreadcrumbs() {
        assertThat(generated("full: {header: Begin., appendix: End., breadcrumbs: true}")
                        .output("llms-full.txt"))
                .startsWith("Begin.\n\n# Tasks\n")
                .contains("**Tasks > Resources**")
                .endsWith("```\n\n<!-- End of the pages -->\n\nEnd.\n");
    }

    @Test
    void canBeSplitBySection() {
        Workspace site = generated("full: {layout: sections}");

        assertThat(site.exists("../out/llms-full.txt")).isFalse();
        assertThat(site.output("tasks/llms-full.txt")).contains("# Resources").doesNotContain("# Run");
        assertThat(site.output("llms.txt")).contains("(https://docs.example/ops/llms-full.txt)");
    }

    @Test
    void bundlesAreWrittenAndLinked() {
        Workspace site = generated("full: {small: true}\nbundles: [{name: Ops SDK, pages: [docs/ops]}]");

        assertThat(site.output("tasks/section.md"))
                .containsSubsequence("# Tasks", "# Resources")
                .doesNotContain("# Run");
        assertThat(site.output("llms-ops-sdk.txt")).contains("# Run").doesNotContain("# Resources");
        assertThat(site.output("llms-small.txt"))
                .contains("```sh\nrun   --now\n```")
                .doesNotContain("Skippable");
        assertThat(site.output("llms.txt")).contains("/tasks/section.md)", "/llms-ops-sdk.txt)", "/llms-small.txt)");
    }

    @Test
    void contextFilesDifferByOptional() {
        Workspace site = generated("full: {context: true}\noptional: [docs/ops]");

        assertThat(site.output("llms-ctx.txt"))
                .startsWith("<project title=\"Tides\"")
                .doesNotContain("Running needs");
        assertThat(site.output("llms-ctx-full.txt")).contains("Running needs");
    }

    @Test
    void warnsOfAnOversizedFile() {
        assertThat(site("").generate().err()).doesNotContain("1.5 MB");
        assertThat(site("").write("docs/big.md", "Words and more words.\n\n".repeat(70_000))
                        .generate()
                        .err())
                .contains("llms-full.txt:1", "1.5 MB");
    }

    @Test
    void linksOfARepositoryWithNoSiteAreRelativeToEachFile() {
        Workspace repository = new Workspace(scratch)
                .write("llmstxt.yml", "outputs: [., public/ai]")
                .write("README.md", "# Tool\n\nThe tool has [an API](docs/api.md) too.\n")
                .write("docs/api.md", Sites.page("API"));
        repository.succeed("generate");

        assertThat(repository.read("llms.txt")).contains("](docs/api.md)", "](llms-full.txt)");
        assertThat(repository.read("public/ai/llms.txt")).contains("](../../docs/api.md)", "](llms-full.txt)");
        assertThat(repository.read("public/ai/llms-full.txt")).contains("[an API](../../docs/api.md)");
    }

    @Test
    void bundlesForKindredLanguagesGetAFileEach(@TempDir Path folder) {
        Workspace sdks = Sites.mkdocs(folder)
                .write("docs/a.md", Sites.page("A"))
                .write(
                        "llmstxt.yml",
                        "bundles: [{name: C, pages: docs}, {name: C++, pages: docs}, {name: 'C#', pages: docs}]");
        sdks.generate();

        assertThat(sdks.output("llms.txt")).contains("/llms-c.txt)", "/llms-cpp.txt)", "/llms-csharp.txt)");
    }

    @Test
    void twoPagesThatAskForOneBundleAreNamed() {
        String asks = "---\nllm_readable_bundle: true\n---\n";
        Workspace site = Sites.mkdocs(scratch, "use_directory_urls: false\n")
                .write("docs/a.md", asks)
                .write("docs/a/index.md", asks);
        assertThat(site.run("generate").err())
                .containsPattern("^docs/a\\S+:1: error: this page and docs/a\\S+ both ask for a/");
    }

    @Test
    void aBreadcrumbEndsInTheHeadingThatItPointsTo() {
        Workspace site = site("full: {breadcrumbs: true}").write("docs/ops/run.md", """
                # Run

                [a](#cafe-tea) [b](#cafe-tea_1) [c](#cpu) [d](#__init__) [e](#run) [Run again](#run-again)

                ## Café & tea
                ## CPU limits {#cpu}
                ## `__init__`
                ## Run again
                """);
        site.generate();

        assertThat(site.output("llms-full.txt"))
                .contains("a (**Ops > Run > Café & tea**) b (**Ops > Run > Café & tea**) c (**Ops > Run > CPU limits**)"
                        + " d (**Ops > Run > \\_\\_init\\_\\_**) e (**Ops > Run**) **Ops > Run > Run again**");
    }

    @Test
    void aBundleHoldsExcludedPagesOnlyIfItAsksAndNeverHiddenOnes() {
        Workspace site = site("""
                exclude: [docs/ops]
                bundles: [{name: All, pages: [docs], include-excluded: true}, {name: Public, pages: [docs]}]
                """).write("docs/ops/secret.md", "---\nllms: false\n---\n# Sekrit\n");
        site.generate("--pages");

        assertThat(site.output("llms-all.txt"))
                .containsSubsequence("# Resources", "# Run")
                .doesNotContain("Sekrit");
        assertThat(site.output("llms-public.txt") + site.output("llms-full.txt"))
                .doesNotContain("# Run");
        assertThat(site.output("llms.txt")).doesNotContain("ops/run");
        assertThat(site.exists("../out/ops/run/index.md")).isFalse();
    }

    @Test
    void anExcludedPageThatABundleHoldsMustBeReadable() {
        Workspace site = site("exclude: [docs/ops]\nbundles: [{name: Ops, pages: [docs/ops], include-excluded: true}]")
                .write("docs/ops/run.md", "---\nllms: [false\n---\n# Run\n");

        Workspace.Result result = site.run("generate");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.console()).contains("docs/ops/run.md");
    }
}
