package io.github.llmstxt.action;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest extends StagedTest {
    @Test
    void theMetadataTheManualAndTheCodeNameTheSameInputsAndOutputs() throws IOException {
        Data metadata = Yaml.parse(Files.readString(Path.of("action.yml")), "action.yml", 1);
        Set<String> outputs = stage.run(stage.push("main")).outputs().keySet();

        assertThat(metadata.get("inputs").entries().keySet()).containsExactlyElementsOf(Inputs.NAMES);
        assertThat(firstColumn("Input")).isEqualTo(Inputs.NAMES);
        assertThat(metadata.get("outputs").entries().keySet()).containsExactlyElementsOf(outputs);
        assertThat(firstColumn("Output")).containsExactlyElementsOf(outputs);
        assertThat(firstColumn("`mode` | On drift"))
                .isEqualTo(Stream.of(Mode.values()).map(Names::kebab).toList());
        assertThat(List.of("path", "site-url", "pages", "html"))
                .allMatch(key -> metadata.get("inputs").get(key).get("default").isAbsent());
    }

    private static List<String> firstColumn(String heading) throws IOException {
        return Files.readAllLines(Path.of("docs/action.md")).stream()
                .dropWhile(line -> !line.startsWith("| " + heading + " |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.split("`")[1])
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "mode, comit, 'one of auto, commit, pr'",
        "fail-on, always, 'one of error, drift'",
        "pages, yes, 'one of false, true'",
        "force, 1, 'one of false, true'",
        "describe, yes, 'one of false, true'",
        "describe-limit, -1, a number of pages",
        "model-provider, other, 'one of anthropic, openai'",
        "branch, a..b, no name that git allows",
        "path, .., out of the workspace",
        "path, missing, is not a folder",
        "config, missing.yml, does not exist"
    })
    void aBadInputIsExplainedAndChangesNothing(String name, String value, String explanation) {
        Run run = stage.run(stage.push("main"), name, value);

        assertThat(run.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(run.log()).contains("::error ", explanation);
        assertThat(run.outputs()).containsEntry("errors", "1").containsEntry("changed", "false");
        assertThat(run.writes()).isEmpty();
    }

    @Test
    void anInputBeatsTheConfigAndAnEmptyOneDoesNot() {
        git.push("main", "ci/llms.yml", "site-url: https://config.example/\npages: true\n");

        stage.run(stage.push("main"), "config", "ci/llms.yml", "out", "site", "site-url", "", "pages", "");
        assertThat(stage.read("workspace/site/llms.txt")).contains("https://config.example/install/index.md");

        stage.run(
                stage.push("main"),
                "config",
                "ci/llms.yml",
                "out",
                "site",
                "site-url",
                "https://in.example",
                "pages",
                "False");
        assertThat(stage.read("workspace/site/llms.txt")).contains("(https://in.example/install/)");
    }

    @Test
    void outLeavesTheRepositoryAndGitHubAlone() {
        assertThat(stage.run(stage.push("main"), "out", "site").succeeded().calls())
                .isEmpty();
        assertThat(stage.workspace.resolve(Stage.INDEX)).doesNotExist();

        stage.runInPlace(stage.push("main"), "out", "site", "mode", "check").succeeded();
        assertThat(stage.run(stage.push("main"), "out", "site", "mode", "check").status())
                .isEqualTo(Status.FINDINGS);
        assertThat(stage.run(stage.push("main"), "out", "site", "mode", "commit")
                        .log())
                .contains("Use `mode: write`");
    }

    @Test
    void builtHtmlGetsTheFilesBesideItAndACommitOnlyIfItIsCommittedItself() {
        String html = "<title>Home</title><main><h1>Home</h1><p>What the build made of it.</p></main>";
        git.checkOut("main", stage.workspace);
        stage.write("workspace/site/index.html", html);

        assertThat(stage.runInPlace(stage.push("main"), "html", "site")
                        .succeeded()
                        .writes())
                .isEmpty();
        assertThat(stage.read("workspace/site/llms-full.txt")).contains("What the build made of it.");

        git.push("main", "site/index.html", html);
        stage.settled("html", "site");
        assertThat(git.text("main", "site/llms-full.txt")).contains("What the build made of it.");
    }

    @Test
    void aBrokenConfigIsAnnotatedAtItsLine() {
        git.push("main", "llmstxt.yml", "title: Acme\nsumary: Tools\n");

        assertThat(stage.run(stage.push("main")).log()).contains("::error file=llmstxt.yml,line=2,", "summary");
    }

    @Test
    void aMissingCheckoutIsNamed() throws IOException {
        Files.createDirectories(stage.workspace);

        assertThat(stage.runInPlace(stage.push("main")).log()).contains("Run `actions/checkout`");
    }

    @Test
    void aCheckoutInASubfolderCommitsAtTheRepositorysPaths() {
        git.checkOut("main", stage.workspace.resolve("main"));
        stage.write("workspace/main/.git/HEAD", "");

        stage.runInPlace(stage.push("main"), "path", "main").succeeded();

        assertThat(git.items("main")).containsKey(Stage.INDEX);
    }

    @Test
    void theCommandTurnsEachEndIntoItsExitStatus() {
        Workspace shell = new Workspace(scratch);
        assertThat(shell.run("action").out()).contains("GITHUB_EVENT_NAME is not set");
        assertThat(shell.run("action").status()).isEqualTo(2);

        git.checkOut("main", stage.workspace);
        stage.environment(stage.push("main")).forEach(shell::env);
        assertThat(shell.env("INPUT_MODE", "check").run("action").status()).isEqualTo(1);
        assertThat(shell.env("INPUT_MODE", "auto").run("action").status()).isZero();
        assertThat(shell.env("INPUT_TOKEN", "expired").run("action").status()).isEqualTo(3);
    }
}
