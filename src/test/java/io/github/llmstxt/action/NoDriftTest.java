package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.INDEX;
import static io.github.llmstxt.action.Stage.STANDING;
import static io.github.llmstxt.action.Stage.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.action.Stage.Trigger;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import io.github.llmstxt.remote.github.fake.Fault;
import io.github.llmstxt.remote.github.fake.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run with no drift gets done in its five requests. */
class NoDriftTest extends StagedTest {
    private static final String BROKEN = page("Upgrade") + "\nSee [the notes](gone.md).\n";
    private static final String PROMISE = "<!-- llmstxt-action:v1 comment root -->\n1 page added";

    private Run quiet(Run run) {
        assertThat(run.outputs()).containsEntry("changed", "false");
        assertThat(run.calls()).hasSizeLessThanOrEqualTo(5);
        return run;
    }

    private Run quiet(Trigger trigger, String... inputs) {
        return quiet(stage.run(trigger, inputs));
    }

    private Topic regenerated(String... pathsAndTexts) {
        Topic pull = stage.settled("fail-on", "never").propose(pathsAndTexts);
        stage.regenerate(pull.head);
        return pull;
    }

    @Test
    void aPushTakesTwoAndACheckOne() {
        stage.settled();

        assertThat(quiet(stage.push("main")).calls()).hasSize(2);
        assertThat(quiet(stage.on("schedule", "main", Map.of())).calls()).hasSize(2);
        assertThat(quiet(stage.push("main"), "mode", "check").calls()).hasSize(1);
    }

    @Test
    void closesTheStandingPullRequest() {
        stage.settled("mode", "pr").settled("mode", "commit");

        quiet(stage.push("main"));

        assertThat(hub.topics).singleElement().matches(pull -> !pull.isOpen);
        assertThat(git.branches).containsOnlyKeys("main");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void clearsAwayTheBranchOfAMergedOne(boolean squashed) {
        stage.settled("mode", "pr");
        if (squashed) {
            hub.topics.get(0).merge();
        } else {
            git.branches.put("main", git.merge(git.branches.get("main"), git.branches.get(STANDING), Map.of()));
        }

        quiet(stage.push("main"));

        assertThat(git.branches).containsOnlyKeys("main");
    }

    @Test
    void keepsACommitThatAPersonPushesAsItCloses() {
        stage.settled("mode", "pr").settled("mode", "commit");
        hub.injectOnce("PATCH .*/pulls/1", Fault.racedBy(() -> git.push(STANDING, "NOTES", "mine")));

        quiet(stage.push("main"));

        assertThat(git.text(STANDING, "NOTES")).isEqualTo("mine");
    }

    @Test
    void needsNoOutputThatAnEarlierStepRemoved() throws IOException {
        git.push("main", "llmstxt.yml", "outputs: [a, b, c, d, e]\n");
        Trigger push = stage.settled().push("main");
        git.checkOut(push.sha(), stage.workspace);
        for (String folder : List.of("a", "b", "c", "d", "e")) {
            Files.delete(stage.workspace.resolve(folder + "/llms-full.txt"));
        }

        quiet(stage.runInPlace(push));
    }

    @Test
    void listsOnlyTheFoldersThatItNeedsOfAHugeRepository() {
        IntStream.range(0, 20).forEach(i -> git.push("main", "module" + i + "/code.py", "pass\n"));
        stage.settled();
        hub.mostTreeEntries = 10;

        quiet(stage.push("main"));
    }

    @ParameterizedTest
    @CsvSource({"github-actions[bot], 150", "maintainer-with-a-token, 50"})
    void resolvesItsCommentInALongConversation(String login, int before) {
        git.push("main", "docs/old.md", BROKEN);
        Topic pull = regenerated(Stage.pages("docs/t", 120, Stage::page));
        hub.login = login;
        IntStream.range(0, before).forEach(i -> pull.comment("pat", "+1"));
        pull.comment(login, PROMISE);
        IntStream.range(0, 400).forEach(i -> pull.comment("pat", "+1"));

        quiet(stage.pullRequest(pull));

        assertThat(pull.comments.get(before).body()).contains("all resolved");
    }

    @Test
    void resolvesItsCommentOnAPullRequestThatOnlyRemovesAFile() {
        git.push("main", "docs/old.md", BROKEN, "src/code.py", "pass\n");
        Topic pull = regenerated("src/code.py", null);
        hub.login = "maintainer-with-a-token";
        pull.comment(hub.login, PROMISE);

        quiet(stage.pullRequest(pull));

        assertThat(pull.comments.get(0).body()).contains("all resolved");
    }

    @Test
    void startsNoSecondCommentWhereItCannotReadAsFarAsTheFirst() {
        Topic pull = regenerated("docs/upgrade.md", BROKEN);
        IntStream.range(0, 450).forEach(i -> pull.comment("pat", "+1"));
        pull.comment(FakeGitHub.BOT, PROMISE);

        Run run = quiet(stage.pullRequest(pull));

        assertThat(run.writes()).isEmpty();
        assertThat(run.summary()).contains("left this long conversation", "gone.md");
    }

    @Test
    void commentsAndReviewsANewFindingOnce() {
        Topic pull = regenerated("docs/upgrade.md", BROKEN);
        Trigger opened = stage.pullRequest(pull);

        quiet(opened);
        assertThat(quiet(opened).writes()).isEmpty();

        assertThat(pull.comments)
                .singleElement()
                .matches(comment -> comment.body().contains("1 warning"));
        assertThat(pull.inline).extracting(Topic.Remark::place).containsExactly("docs/upgrade.md:5");
    }

    @Test
    void leavesAnInlineCommentOutRatherThanRiskRepeatingOne() {
        Topic pull = regenerated("docs/upgrade.md", BROKEN);
        quiet(stage.pullRequest(pull));
        git.push(pull.head, "docs/upgrade.md", BROKEN + "\n[More](lost.md)\n");
        stage.regenerate(pull.head);
        Trigger pushed = stage.pullRequest(pull);

        assertThat(quiet(pushed).log()).contains("added no inline comments", "::warning file=docs/upgrade.md,line=7");
        assertThat(pull.comments.get(0).body()).contains("lost.md");
        assertThat(pull.inline).hasSize(1);

        quiet(pushed);
        assertThat(pull.inline).hasSize(2);
    }

    @Test
    void tellsWhatThePullRequestBrokeElsewhereFromWhatWasBroken() {
        git.push("main", Stage.pages("docs/t", 30, Stage::page));
        git.push(
                "main",
                "docs/upgrade.md",
                BROKEN,
                "docs/gone.md",
                page("Notes"),
                "docs/old.md",
                "# Old\n\n[X](x.md)\n");
        Topic pull = stage.settled().propose(Stage.pages("docs/t", 30, title -> page(title) + "\nMore.\n"));
        git.push(pull.head, "docs/gone.md", null);
        stage.regenerate(pull.head);

        quiet(stage.pullRequest(pull));

        String[] parts = pull.comments.get(0).body().split("Other findings on the site: 1 warning");
        assertThat(parts[0]).contains("`docs/upgrade.md:5`").doesNotContain("x.md");
        assertThat(parts[1]).contains("`docs/old.md:3`");
    }

    @Test
    void doesNotBlameAnEditForAnIndexThatWasTooLargeBefore() {
        String index = "# Acme\n\n> Tools.\n\n" + "Words. ".repeat(8000) + "\n\n## Docs\n\n"
                + "- [Install](https://x.example/install/): Set it up.\n";
        git.push("main", INDEX, index.replace("Words. ", "Words.\n"));
        Topic pull = regenerated(INDEX, git.text("main", INDEX).replace("it up", "everything up"));

        assertThat(quiet(stage.pullRequest(pull)).summary()).contains("index-too-large");
        assertThat(pull.comments).isEmpty();
    }

    @Test
    void questionsThatItCannotAffordToDownloadDoNotFailTheRun() {
        String question = "- question: How do I install it?\n  page: docs/install.md\n";
        git.push("main", "llmstxt-questions.yml", question);
        Topic pull = regenerated("llmstxt-questions.yml", question.repeat(500));

        quiet(stage.pullRequestTarget(pull)).succeeded();
    }

    @Test
    void aRunForAnOlderHeadWritesNothing() {
        Topic pull = regenerated("docs/upgrade.md", BROKEN);
        Trigger older = stage.pullRequest(pull);
        git.push(pull.head, "docs/more.md", page("More"));

        assertThat(quiet(older).writes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "commit"})
    void readsThePagesOfAPullRequestThatIsNotCheckedOutFromItsDiff(String mode) {
        git.push("main", Stage.pages("docs/t", 60, Stage::page));
        Topic pull = regenerated(Stage.pages("docs/t", 60, title -> page(title) + "\nMore words.".repeat(40) + "\n"));

        quiet(stage.pullRequestTarget(pull), "mode", mode);
    }

    @ParameterizedTest
    @CsvSource({"auto, true", "check, true", "commit, true", "commit, false"})
    void downloadsNothingThatMainGainedSince(String mode, boolean headIsCheckedOut) {
        git.push("main", Stage.pages("docs/t", 9, Stage::page));
        Topic pull = stage.settled().propose("src/code.py", "pass\n");
        git.push("main", Stage.pages("docs/t", 9, title -> page(title + " revised")));
        Trigger merge = stage.settled().pullRequest(pull);
        git.checkOut(headIsCheckedOut ? pull.head : merge.sha(), stage.workspace);

        quiet(stage.runInPlace(merge, "mode", mode)).succeeded();
    }
}
