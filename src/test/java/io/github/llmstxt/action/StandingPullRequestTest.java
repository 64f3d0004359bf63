package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.INDEX;
import static io.github.llmstxt.action.Stage.STANDING;
import static io.github.llmstxt.action.Stage.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.action.Stage.Trigger;
import io.github.llmstxt.remote.github.fake.Answer;
import io.github.llmstxt.remote.github.fake.Fault;
import io.github.llmstxt.remote.github.fake.Topic;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandingPullRequestTest extends StagedTest {
    private Run propose() {
        return stage.run(stage.push("main"), "mode", "pr").succeeded();
    }

    @Test
    void opensOneWithItsTitleBodyAndLabels() {
        Run run = stage.run(
                stage.push("main"),
                "mode",
                "pr",
                "branch",
                "bot/llms",
                "labels",
                "docs, bot\nno changelog",
                "commit-message",
                "docs: refresh\n\nDetails.");

        Topic pull = hub.topics.get(0);
        assertThat(List.of(pull.head, pull.base, pull.title)).containsExactly("bot/llms", "main", "docs: refresh");
        assertThat(pull.body).contains("1 page added", "[Install](https://x.example/install/)");
        assertThat(pull.labels).containsExactly("bot", "docs", "no changelog");
        assertThat(run.outputs()).containsEntry("pr-url", hub.serverUrl() + "/acme/docs/pull/1");
        assertThat(run.summary()).contains("Checks do not start by themselves");
    }

    @Test
    void isUpdatedInPlaceAsOneCommit() {
        propose();
        String newer = git.push("main", "docs/upgrade.md", page("Upgrade"));

        propose();

        assertThat(hub.topics).singleElement().matches(pull -> pull.isOpen && pull.body.contains("Upgrade"));
        assertThat(git.commits.get(git.branches.get(STANDING)).parents()).containsExactly(newer);
    }

    @Test
    void aPushThatChangesNothingForItWritesNothing() {
        propose();
        git.push("main", "src/code.py", "pass\n");

        Run run = propose();

        assertThat(run.writes()).isEmpty();
        assertThat(run.outputs()).containsEntry("pr-number", "1");
    }

    @Test
    void anOlderRunThatFinishesLastDoesNotSetItBack() {
        Trigger older = stage.push("main");
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        propose();

        assertThat(stage.run(older, "mode", "pr").succeeded().writes()).isEmpty();
    }

    @Test
    void isClosedOnceNotNeededButNotByAnOlderRun() {
        stage.settled();
        Trigger older = stage.push("main");
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        propose();

        assertThat(stage.run(older, "mode", "pr").writes()).isEmpty();
        git.push("main", "docs/upgrade.md", null);
        assertThat(propose().summary()).contains("Closed the pull request");

        assertThat(hub.topics.get(0).isOpen).isFalse();
        assertThat(git.branches).containsOnlyKeys("main");
    }

    @Test
    void isClosedWhenADirectCommitSucceeds() {
        stage.protectMain();
        stage.settled();
        hub.protections.clear();

        stage.settled();

        assertThat(stage.botCommits("main")).hasSize(1);
        assertThat(hub.topics).noneMatch(pull -> pull.isOpen);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPersonsCommitIsNeverDiscarded(boolean amended) {
        stage.settled();
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        propose();
        String theirs = amended ? git.amend(STANDING, "NOTES", "mine") : git.push(STANDING, "NOTES", "mine");

        git.push("main", "docs/more.md", page("More"));
        assertThat(propose().log()).contains("::warning::The branch `llmstxt/update` has a commit");
        git.push("main", "docs/more.md", null, "docs/upgrade.md", null);
        propose();

        assertThat(git.branches).containsEntry(STANDING, theirs);
        assertThat(hub.topics).singleElement().matches(pull -> pull.isOpen);
    }

    @Test
    void aPersonsCommitMadeDuringTheRunIsKeptToo() {
        propose();
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        hub.injectOnce("POST .*/git/commits", Fault.racedBy(() -> git.push(STANDING, "NOTES", "mine")));

        propose();

        assertThat(git.text(STANDING, "NOTES")).isEqualTo("mine");
    }

    @Test
    void theBranchIsOursAgainOnceTheirWorkIsMerged() {
        propose();
        git.push(STANDING, "NOTES", "mine");
        hub.topics.get(0).merge();
        git.push("main", "docs/upgrade.md", page("Upgrade"));

        assertThat(propose().outputs()).containsEntry("pr-number", "2");
        assertThat(git.text(STANDING, INDEX)).contains("Upgrade");
    }

    @Test
    void someonesOwnBranchIsNeverForced() {
        Topic theirs = stage.propose("work.txt", "in progress");
        Map<String, String> before = Map.copyOf(git.branches);

        stage.run(stage.push("main"), "mode", "pr", "branch", theirs.head);
        Run onBase = stage.run(stage.push("main"), "mode", "pr", "branch", "main");

        assertThat(onBase.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(git.branches).isEqualTo(before);
        assertThat(theirs.body).isEmpty();
    }

    @Test
    void oneThatWasClosedComesBackOnlyWithOtherChanges() {
        propose();
        hub.topics.get(0).isOpen = false;

        assertThat(propose().summary()).contains("closed unmerged");
        assertThat(hub.topics).hasSize(1);
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        assertThat(propose().outputs()).containsEntry("pr-number", "2");
    }

    @Test
    void namesTheSettingWhenPullRequestsAreDisabled() {
        hub.mayCreatePulls = false;

        Run run = stage.run(stage.push("main"), "mode", "pr");

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.log()).contains("Settings, Actions, General", "/acme/docs/compare/main...llmstxt/update");
        hub.mayCreatePulls = true;
        assertThat(propose().writes()).singleElement().matches(call -> call.matches("POST .*/pulls"));
    }

    @Test
    void printsThePermissionsThatItLacks() {
        hub.permissions.remove("pull-requests");

        Run run = stage.run(stage.push("main"), "mode", "pr");

        assertThat(run.summary()).contains("permissions:\n  contents: write\n  pull-requests: write\n");
        assertThat(run.log()).contains("permissions:%0A  contents: write%0A  pull-requests: write");
    }

    @Test
    void explainsARulesetThatCoversItsBranch() {
        hub.protections.put(STANDING, Answer.error(422, "Repository rule violations found"));

        Run run = stage.run(stage.push("main"), "mode", "pr");

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.log()).contains("Exempt it from any rule", "`branch` input");
    }

    @Test
    void explainsThatAnotherBranchsNameIsInTheWay() {
        git.branches.put("llmstxt", git.branches.get("main"));

        Run run = stage.run(stage.push("main"), "mode", "pr");

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.log()).contains("no branch `llmstxt`", "`branch` input");
    }

    @Test
    void eachPathOfAMatrixHasItsOwn() {
        List<String> sites = List.of("a/b", "a-b", "文档");
        sites.forEach(site -> git.push("main", site + "/mkdocs.yml", Stage.CONFIG, site + "/docs/p.md", page("P")));

        sites.forEach(site -> stage.run(stage.push("main"), "mode", "pr", "path", site));
        Run respelt = stage.run(stage.push("main"), "mode", "pr", "path", "./a/b/");

        assertThat(hub.topics).hasSize(3).allMatch(pull -> pull.isOpen && pull.head.matches("llmstxt/update-[\\w-]+"));
        assertThat(respelt.writes()).isEmpty();
    }
}
