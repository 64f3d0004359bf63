package io.github.llmstxt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path scratch;

    private Workspace site() {
        return Sites.mkdocs(scratch).write("docs/a.md", Sites.page("A"));
    }

    @Test
    void checkFailsOnDriftAndWritesNothing() {
        Workspace site = site();
        Workspace.Result result = site.run("check", "--format", "json");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.json().entries()).containsKeys("findings", "drift");
        assertThat(site.exists("docs/llms.txt")).isFalse();
        assertThat(site.run("check", "--fail-on", "never").status()).isZero();
    }

    @Test
    void checkFailsOnWarningsOnlyIfAskedOrIfTheConfigRaisesThem() {
        Workspace site = site().write("docs/b.md", Sites.page("B") + "\nSee [c](c.md).\n");
        site.succeed("generate");

        assertThat(site.succeed("check").out()).contains("docs/b.md:5");
        assertThat(site.run("check", "--fail-on", "warning").status()).isEqualTo(1);
        assertThat(site.write("llmstxt.yml", "rules: {broken-link: error}")
                        .run("check")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void inspectGivesTheDocumentedFields() {
        Data json = site().succeed("inspect", "--format", "json", "--pages").json();

        assertThat(json.entries().keySet()).containsExactly("framework", "root", "siteUrl", "survey", "pages");
        assertThat(json.get("pages").get(0).entries().keySet())
                .containsExactly("source", "url", "title", "included", "reason", "markdown");
        assertThat(json.get("pages").get(0).get("markdown").text()).contains("a/index.md");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "genrate",
                "generate --nope",
                "generate missing",
                "generate --site-url docs.example",
                "generate --config gone.yml"
            })
    void badUsageIsStatusTwoWithNoStackTrace(String line) {
        Workspace.Result result = site().run(line.isEmpty() ? new String[0] : line.split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).isNotBlank().doesNotContain("\tat ");
    }

    @Test
    void anUnknownSiteUrlNamesTheSettingToAdd() {
        assertThat(site().write("mkdocs.yml", "site_name: X").run("generate").err())
                .startsWith("mkdocs.yml:1")
                .contains("site_url", "site-url");
    }

    @Test
    void quietPrintsNothing() {
        assertThat(site().succeed("generate", "--quiet").console()).isEmpty();
    }

    @Test
    void initWritesOnlyAWorkflowWhereThatIsEnough() {
        Workspace site = site();
        site.succeed("init");

        assertThat(site.read(".github/workflows/llmstxt.yml"))
                .contains("contents: write")
                .endsWith("llmstxt-action@v1\n");
        assertThat(site.exists("llmstxt.yml")).isFalse();
    }

    @Test
    void initKeepsWhatDetectionCannotKnowAndNeverOverwrites() {
        Workspace site =
                new Workspace(scratch).write("web/mkdocs.yml", "site_name: X").write("web/docs/a.md", "# A");
        site.succeed("init", "web", "--site-url", "https://x.example/");

        assertThat(site.read("web/llmstxt.yml")).isEqualTo("site-url: https://x.example/\n");
        assertThat(site.read(".github/workflows/llmstxt.yml")).endsWith("        with:\n          path: web\n");
        assertThat(site.succeed("init", "web", "--site-url", "https://y.example/")
                        .out())
                .contains("Kept web/llmstxt.yml", "y.example");
        assertThat(site.read("web/llmstxt.yml")).contains("x.example");
    }

    @Test
    void theReferenceNamesEveryCommandAndOption() throws IOException {
        StringBuilder reference = new StringBuilder();
        for (String page : List.of("commands", "validation", "audit", "models")) {
            reference.append(Files.readString(Path.of("docs", page + ".md")));
        }

        Cli.commandLine(io.github.llmstxt.cli.Console.ofProcess())
                .getSubcommands()
                .forEach((name, command) -> {
                    assertThat(reference).contains("`" + name);
                    command.getCommandSpec()
                            .options()
                            .forEach(option -> assertThat(reference).contains(option.longestName()));
                });
    }

    @Test
    void initLeavesAnUnknownUrlToFillIn() {
        Workspace site = site().write("mkdocs.yml", "site_name: X");

        assertThat(site.succeed("init").out()).contains("Found 1 page (mkdocs).", "Fill in `site-url` in llmstxt.yml");
        assertThat(site.exists(".github/workflows/llmstxt.yml")).isTrue();
        assertThat(site.run("generate").err()).contains("URL cannot be known");
        site.write("llmstxt.yml", site.read("llmstxt.yml").strip() + " " + Sites.URL)
                .succeed("generate");
    }
}
