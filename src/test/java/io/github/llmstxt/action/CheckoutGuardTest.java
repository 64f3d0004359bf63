package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckoutGuardTest extends StagedTest {
    private Stage.Run runWithout(String path, String... inputs) throws IOException {
        git.checkOut("main", stage.workspace);
        Files.delete(stage.workspace.resolve(path));
        return stage.runInPlace(stage.push("main"), inputs);
    }

    private void assertRefused(Stage.Run run, String problem) {
        assertThat(run.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(run.log()).contains(problem, "actions/checkout");
        assertThat(run.writes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"docs/more/a.md, auto", "docs/more/a.md, pr", "llmstxt.yml, commit"})
    void refusesASparseCheckoutThatLacksASource(String missing, String mode) throws IOException {
        git.push("main", "docs/more/a.md", page("More"), "llmstxt.yml", "title: Ours\n");

        assertRefused(runWithout(missing, "mode", mode), "`" + missing + "` is missing");
    }

    @Test
    void aSparseCheckoutOfTheWholeSiteIsEnough() throws IOException {
        git.push("main", "src/main.c", "int main;");

        Stage.Run run = runWithout("src/main.c").succeeded();

        assertThat(stage.botCommits("main")).hasSize(1);
        assertThat(run.calls()).noneMatch(call -> call.matches("GET .*/blobs/.*"));
    }

    @Test
    void forceCommitsWhatTheWorkspaceGives() throws IOException {
        git.push("main", "docs/private.md", page("Private"));

        runWithout("docs/private.md", "force", "true").succeeded();

        assertThat(git.text("main", Stage.INDEX)).doesNotContain("Private");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/install.md", "docs/next.md", "mkdocs.yml"})
    void refusesACheckoutOfAnotherRef(String changed) {
        git.branches.put("next", git.branches.get("main"));
        git.push("next", changed, changed.endsWith(".md") ? page("Next") : Stage.CONFIG.replace("Acme", "Next"));
        git.checkOut("next", stage.workspace);

        assertRefused(stage.runInPlace(stage.push("main")), "`" + changed + "` is from another commit");
    }

    @Test
    void aCheckoutOfTheBranchsNewerTipIsCommittedThere() {
        Stage.Trigger push = stage.push("main");
        git.push("main", "docs/install.md", page("Newer"));
        git.checkOut("main", stage.workspace);

        stage.runInPlace(push).succeeded();

        assertThat(git.text("main", Stage.INDEX)).contains("Newer");
    }

    @Test
    void whatEarlierStepsEditedBuiltOrCopiedCounts() {
        git.push("main", "README.md", page("Copied"));
        git.checkOut("main", stage.workspace);
        stage.write("workspace/docs/install.md", page("Edited"));
        stage.write("workspace/docs/copy.md", page("Copied"));
        stage.write("workspace/docs/api/built.md", page("Built"));

        stage.runInPlace(stage.push("main")).succeeded();

        assertThat(git.text("main", Stage.INDEX)).contains("Edited", "Copied", "Built");
    }
}
