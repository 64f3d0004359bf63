package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.INDEX;
import static io.github.llmstxt.action.Stage.STANDING;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FirstRunTest extends StagedTest {
    private static final String PIN = "site-url: https://x.example/\n";

    @BeforeEach
    void leaveTheUrlToThePackage() {
        git.push("main", "mkdocs.yml", "site_name: Acme\n", "package.json", "{\"homepage\": \"https://x.example\"}");
    }

    private Run push() {
        return stage.run(stage.push("main")).succeeded();
    }

    @Test
    void anInferenceGoesToAPullRequestThatPinsItAndLeavesNoDrift() {
        push();

        assertThat(stage.botCommits("main")).isEmpty();
        assertThat(hub.topics.get(0).body).contains("inferred from the homepage in", "package.json", PIN);
        assertThat(git.text(STANDING, "llmstxt.yml")).isEqualTo(PIN);
        assertThat(push().writes()).isEmpty();

        git.branches.put("main", git.branches.get(STANDING));
        assertThat(push().outputs()).containsEntry("changed", "false");
        git.push("main", "docs/upgrade.md", Stage.page("Upgrade"));
        push();
        assertThat(git.text("main", INDEX)).contains("https://x.example/upgrade/");
    }

    @Test
    void theKeyIsAddedToTheirConfig() {
        git.push("main", "llmstxt.yml", "# Ours.\r\nsite-url:\r\ntitle: Tools");

        push();

        assertThat(git.text(STANDING, "llmstxt.yml"))
                .isEqualTo("# Ours.\r\ntitle: Tools\r\nsite-url: https://x.example/\r\n");
    }

    @Test
    void aConfigThatTakesNoLineIsLeftAlone() {
        git.push("main", "llmstxt.yml", "{title: Tools}\n");

        push();

        assertThat(git.text(STANDING, "llmstxt.yml")).isEqualTo("{title: Tools}\n");
        assertThat(hub.topics.get(0).body).contains("add this to", PIN);
    }

    @Test
    void theRepositorysHomepageIsAClue() {
        git.push("main", "package.json", "{}");
        Map<String, Object> repository = new HashMap<>(FakeGitHub.repository());
        repository.put("homepage", "x.example");

        stage.run(stage.on("push", "main", Map.of("repository", repository))).succeeded();

        assertThat(git.text(STANDING, "llmstxt.yml")).isEqualTo(PIN);
    }

    @Test
    void aChoiceAmongSitesIsPinnedToo() {
        git.push("main", "mkdocs.yml", Stage.CONFIG, "web/next.config.js", "", "web/app/llms.txt/route.ts", "");
        git.push("main", INDEX, "# Acme\n\n## Docs\n\n- [Install](https://x.example/install/): How.\n");

        push();

        assertThat(git.text(STANDING, "llmstxt.yml")).isEqualTo("framework: mkdocs\n");
    }

    @Test
    void staysGreenAndLinksTheBranchIfItMayOpenNoPullRequest() {
        hub.mayCreatePulls = false;
        assertThat(push().summary()).contains("/compare/main...llmstxt/update", "inferred from");

        hub.mayCreatePulls = true;
        hub.permissions.remove("pull-requests");
        assertThat(push().summary()).contains("/compare/main...llmstxt/update");
        assertThat(stage.botCommits("main")).isEmpty();
    }

    @Test
    void aBuildThatMakesTheIndexGetsNoCommitAndIsNamed() {
        git.push("main", "mkdocs.yml", Stage.CONFIG + "plugins:\n  - llmstxt-md\n");

        Run run = push();

        assertThat(run.writes()).isEmpty();
        assertThat(run.summary()).contains("Your build makes llms.txt", "llmstxt-md");
    }
}
