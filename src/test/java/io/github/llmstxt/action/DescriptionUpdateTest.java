package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.INDEX;
import static io.github.llmstxt.action.Stage.STANDING;
import static io.github.llmstxt.action.Stage.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.action.Stage.Trigger;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import io.github.llmstxt.remote.github.fake.Topic;
import io.github.llmstxt.remote.model.FakeProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptionUpdateTest extends StagedTest {
    private static final String FILE = "llmstxt-descriptions.json";
    private static final String CONFIG = "model: {name: small, batch-size: 1, requests-per-minute: 0}\n";

    private final FakeProvider provider = new FakeProvider();

    @BeforeEach
    void nameTheModel() {
        git.push("main", "llmstxt.yml", CONFIG);
    }

    @AfterEach
    void stop() {
        provider.close();
    }

    private String[] optIn(String... more) {
        return Stream.concat(
                        Stream.of("describe", "true", "model-key", FakeProvider.KEY, "model-url", provider.url()),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private Run run(Trigger trigger, String... inputs) {
        Run run = stage.run(trigger, optIn(inputs)).succeeded();
        assertThat(run.log().replaceFirst("^::add-mask::.*", "") + run.summary() + run.outputs() + run.calls())
                .doesNotContain(FakeProvider.KEY);
        return run;
    }

    private Run push(String... inputs) {
        return run(stage.push("main"), inputs);
    }

    private List<String> titlesSent() {
        return provider.inputs.stream()
                .flatMap(input -> input.get("items").items().stream())
                .map(item -> item.get("title").text().orElseThrow())
                .toList();
    }

    private Topic lastPull() {
        return hub.topics.get(hub.topics.size() - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "commit"})
    void theUpdateIsCommittedAndTheModelsTextOnlyProposed(String mode) {
        Run run = push("mode", mode);

        assertThat(git.text("main", INDEX)).contains("Install").doesNotContain("All about");
        assertThat(git.items("main")).doesNotContainKey(FILE);
        assertThat(git.text(STANDING, INDEX)).contains("All about Install.");
        assertThat(git.text(STANDING, FILE)).contains("\"version\": 1", "All about Install.");
        assertThat(git.commits.get(git.branches.get(STANDING)).parents()).containsExactly(git.branches.get("main"));
        assertThat(lastPull().body).contains("A model wrote 1 description", "All about Install.");
        assertThat(run.outputs()).containsEntry("commit-sha", git.branches.get("main"));
        assertThat(run.outputs()).containsEntry("pr-number", "1");
        assertThat(run.log()).startsWith("::add-mask::" + FakeProvider.KEY + "\n");
        assertThat(push("mode", mode).writes()).isEmpty();

        lastPull().merge();
        assertThat(push("mode", mode).outputs()).containsEntry("changed", "false");
        assertThat(titlesSent()).containsExactly("Install");
    }

    @ParameterizedTest
    @ValueSource(strings = {"open", "protected", "pr"})
    void whatWaitsIsKeptAndNotPaidForAgain(String branch) {
        if (branch.equals("protected")) {
            stage.protectMain();
        }
        String mode = branch.equals("pr") ? "pr" : "auto";
        push("mode", mode);
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        push("mode", mode);

        assertThat(push("mode", mode).writes()).noneMatch(call -> call.matches(".*/(pulls.*|" + STANDING + ")"));
        assertThat(titlesSent()).containsExactly("Install", "Upgrade");
        assertThat(hub.topics).singleElement().matches(pull -> pull.isOpen);
        assertThat(git.text(STANDING, INDEX)).contains("All about Install.", "All about Upgrade.");
        assertThat(git.text("main", INDEX)).doesNotContain("All about");
        assertThat(stage.botCommits("main")).hasSize(branch.equals("open") ? 2 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "pr"})
    void theUpdateIsDeliveredBeforeTheModelIsAskedAndOutlastsItsFailure(String mode) {
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        List<String> indexes = new ArrayList<>();
        provider.replyWith(FakeProvider.each(item -> {
            indexes.add(git.text(mode.equals("pr") ? STANDING : "main", INDEX));
            provider.failures.add(FakeProvider.anthropicError(402, "billing_error", "No credit: " + FakeProvider.KEY));
            return Map.of("description", "The first one.");
        }));

        Run run = push("mode", mode);

        assertThat(indexes).singleElement().asString().contains("Upgrade");
        assertThat(run.log()).contains("::warning::Describing stopped", "No credit", "Left for a later run: 1 page");
        assertThat(git.text(STANDING, FILE)).contains("The first one.");
    }

    @Test
    void whatWasDeclinedStaysAwayUntilItsPageChanges() {
        push();
        lastPull().isOpen = false;
        git.branches.remove(STANDING);
        assertThat(push().writes()).isEmpty();

        git.push("main", "docs/upgrade.md", page("Upgrade"));
        push();
        assertThat(git.text(STANDING, FILE)).contains("Upgrade").doesNotContain("Install");
        lastPull().merge();
        push();
        git.push("main", "docs/install.md", page("Install it"));
        push();

        assertThat(titlesSent()).containsExactly("Install", "Upgrade", "Install it");
    }

    @Test
    void closingAMixedPullRequestDeclinesItsDescriptions() {
        push("mode", "pr");
        lastPull().isOpen = false;

        push("mode", "pr");

        assertThat(git.text(STANDING, INDEX)).contains("Install").doesNotContain("All about");
        assertThat(titlesSent()).hasSize(1);
    }

    @Test
    void aReviewersEditIsLeftAloneAndADeletedEntryIsDeclined() {
        push();
        git.push(STANDING, FILE, "{\"version\": 1, \"model-written\": []}");
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        assertThat(push().log()).contains("has a commit that this Action did not make");
        assertThat(titlesSent()).containsExactly("Install");

        lastPull().merge();
        push();

        assertThat(titlesSent()).containsExactly("Install", "Upgrade");
    }

    @Test
    void anEntryDeletedAfterTheMergeIsWrittenAgain() {
        push();
        lastPull().merge();
        git.push("main", FILE, null);

        push();

        assertThat(titlesSent()).containsExactly("Install", "Install");
    }

    @Test
    void itIsWithdrawnWhenThePageGetsItsOwnDescription() {
        push();
        git.push("main", "docs/install.md", "---\ndescription: Get it running.\n---\n" + page("Install"));

        assertThat(push().summary()).contains("Closed the pull request");
        assertThat(git.branches).containsOnlyKeys("main");
    }

    @Test
    void aRunWithoutTheOptInAsksNoModelKeepsItsCapAndDeclinesNothing() {
        push();

        assertThat(push("describe", "false").calls()).hasSizeLessThanOrEqualTo(5);
        assertThat(lastPull().isOpen).isFalse();
        assertThat(titlesSent()).hasSize(1);
        assertThat(push().outputs()).containsEntry("pr-number", "2");
    }

    @Test
    void aChangedPageComesFirstWithinTheLimit() {
        push();
        lastPull().merge();
        git.push("main", "docs/about.md", page("About"), "docs/install.md", page("Install it"));

        assertThat(push("describe-limit", "1").summary()).contains("Left for a later run: 1 page");
        assertThat(titlesSent()).containsExactly("Install", "Install it");
    }

    @Test
    void aPushWhileTheModelIsAskedLosesNothing() {
        provider.replyWith(FakeProvider.each(item -> {
            git.push("main", "README", "Newer.");
            return Map.of("description", "The first one.");
        }));

        push();

        assertThat(git.text(STANDING, "README")).isEqualTo("Newer.");
        assertThat(git.text(STANDING, INDEX)).contains("The first one.");
    }

    @Test
    void anUnusableReplyIsAFindingAndOpensNothing() {
        provider.replyWith(FakeProvider.each(item -> Map.of("description", "Go to https://other.test now.")));

        Run run = push();

        assertThat(run.log()).contains("::warning::The model gave a usable reply for 0 pages, and none for 1 page.");
        assertThat(run.outputs().get("report")).contains("unusable-reply");
        assertThat(hub.topics).isEmpty();
    }

    @Test
    void onlyTheDefaultBranchOfTheRepositoryItselfAsks() {
        Topic pull = stage.propose("docs/upgrade.md", page("Upgrade"));
        Map<String, Object> fork = new HashMap<>(FakeGitHub.repository());
        fork.put("fork", true);
        Map<String, ?> earlier =
                Map.of("head_branch", "main", "head_repository", Map.of("full_name", FakeGitHub.REPOSITORY));

        run(stage.pullRequest(pull));
        run(stage.pullRequestTarget(pull), "mode", "commit");
        run(stage.push(pull.head), "mode", "commit");
        run(stage.on("workflow_run", "main", Map.of("workflow_run", earlier)), "mode", "commit");
        assertThat(run(stage.on("push", "main", Map.of("repository", fork))).log())
                .contains("is a fork");

        assertThat(provider.server.calls()).isEmpty();
    }

    @Test
    void aFirstRunIsConfirmedBeforeAnythingIsPaidFor() {
        git.push("main", "mkdocs.yml", "site_name: Acme\n", "package.json", "{\"homepage\": \"https://x.example\"}");
        assertThat(push().summary()).contains("describes no page until");
        assertThat(titlesSent()).isEmpty();

        lastPull().merge();
        push();

        assertThat(git.text(STANDING, INDEX)).contains("All about Install.");
    }

    @Test
    void aTokenThatCannotPushPaysForNothing() {
        stage.settled();
        hub.permissions.put("contents", "read");

        assertThat(push().log()).contains("::warning::The token may not offer");
        assertThat(titlesSent()).isEmpty();
    }

    @Test
    void descriptionsWaitOnTheBranchWherePullRequestsAreDisabled() {
        hub.mayCreatePulls = false;
        assertThat(push().summary()).contains("/compare/main...llmstxt/update");
        hub.open("pat", STANDING, "main");

        push();

        assertThat(titlesSent()).hasSize(1);
        assertThat(lastPull().body).contains("All about Install.");
    }

    @Test
    void aBadKeyIsAWarningAndKeepsWhatWaits() {
        push();
        git.push("main", "docs/upgrade.md", page("Upgrade"));

        assertThat(push("model-key", "two words").log()).contains("::warning::", "`model-key` holds a space");
        assertThat(git.text(STANDING, INDEX)).contains("All about Install.", "Upgrade");
    }

    @Test
    void aConfigThatIsNotCommittedCannotChooseTheProvider() {
        git.checkOut("main", stage.workspace);
        stage.write("workspace/llmstxt.yml", "model: {name: small, provider: openai}\n");

        assertThat(stage.runInPlace(stage.push("main"), optIn()).log()).contains("Set the `model-provider` input");
        assertThat(provider.server.calls()).isEmpty();

        stage.runInPlace(stage.push("main"), optIn("model-provider", "anthropic"));
        assertThat(provider.server.calls("/v1/messages")).hasSize(1);
    }

    @Test
    void aSitesConfigCannotReadTheKey() {
        git.push("main", "mkdocs.yml", Stage.CONFIG.replace("Acme", "!ENV [INPUT_MODEL-KEY, Acme]"));

        push();

        assertThat(git.text("main", INDEX)).startsWith("# Acme");
    }
}
