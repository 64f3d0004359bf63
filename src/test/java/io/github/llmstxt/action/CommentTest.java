package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.INDEX;
import static io.github.llmstxt.action.Stage.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.action.Stage.Trigger;
import io.github.llmstxt.remote.github.fake.Answer;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import io.github.llmstxt.remote.github.fake.Fault;
import io.github.llmstxt.remote.github.fake.Topic;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommentTest extends StagedTest {
    private static final String BROKEN = page("Upgrade") + "\nSee [the notes](gone.md).\n";

    private Run review(Topic pull, String... inputs) {
        return stage.run(stage.pullRequest(pull), inputs).succeeded();
    }

    private static String comment(Topic pull) {
        assertThat(pull.comments).hasSize(1);
        return pull.comments.get(0).body();
    }

    @Test
    void tellsTheVerdictTheDriftTheSizeAndWhatHappensNext() {
        Topic pull = stage.settled().propose("docs/upgrade.md", page("Upgrade"));

        review(pull, "site-url", "https://x.example/");

        assertThat(comment(pull))
                .startsWith("<!-- llmstxt-action:v1 comment root -->\n### llms.txt: 1 page added\n")
                .containsSubsequence(
                        "After the merge, the next run on `main` updates the files",
                        "`llmstxt generate --site-url https://x.example/`",
                        "| Added | [Upgrade](https://x.example/upgrade/) `/upgrade/` |",
                        "| `docs/llms.txt` | ",
                        "<details><summary>Diff of the index",
                        "+- [Upgrade](https://x.example/upgrade/)");
    }

    @Test
    void doesNotPromiseAnUpdateThatThisModeWillNotMake() {
        Topic pull = stage.settled().propose("docs/upgrade.md", page("Upgrade"));

        review(pull, "mode", "comment");
        assertThat(comment(pull)).contains("Merging leaves the files out of date");

        assertThat(stage.run(stage.pullRequest(pull), "fail-on", "drift").status())
                .isEqualTo(Status.FINDINGS);
        assertThat(comment(pull)).contains("This check fails until");
    }

    @Test
    void doesNotPromiseAnUpdateThatWouldBeRefused() {
        git.push("main", Stage.pages("docs/t", 9, Stage::page));
        Topic pull = stage.settled().propose("llmstxt.yml", "exclude: ['docs/t*']\n");

        review(pull);

        assertThat(comment(pull)).contains("no run commits that by itself").doesNotContain("After the merge");
    }

    @Test
    void takesItsPromiseBackWhenALaterPushBreaksTheSite() {
        Topic pull = stage.settled().propose("docs/upgrade.md", page("Upgrade"));
        review(pull);
        git.push(pull.head, "mkdocs.yml", "site_name: [");

        assertThat(stage.run(stage.pullRequest(pull)).status()).isEqualTo(Status.BAD_INPUT);
        assertThat(comment(pull))
                .contains("stopped by bad input", "mkdocs.yml:1")
                .doesNotContain("After the merge");
    }

    @Test
    void setsWhatWasAlreadyStaleApart() {
        Topic pull = stage.settled().propose("docs/mine.md", page("Mine"));
        Map<String, Object> beforeMainMoved = pull.json();
        git.push("main", "docs/upgrade.md", BROKEN);
        Trigger merge = stage.pullRequest(pull);

        stage.run(new Trigger(merge.name(), merge.ref(), merge.sha(), Map.of("pull_request", beforeMainMoved)));

        String[] parts = comment(pull).split("Already out of date before this pull request: 1 page added");
        assertThat(parts[0]).contains("Mine").doesNotContain("Upgrade", "gone.md");
        assertThat(parts[1]).containsSubsequence("Upgrade", "Other findings on the site: 1 warning", "gone.md");
    }

    @Test
    void aCheckoutOfTheHeadIsNotBlamedForWhatMainGainedSince() {
        Topic pull = stage.settled().propose("docs/mine.md", page("Mine"));
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        Trigger merge = stage.settled().pullRequest(pull);
        git.checkOut(git.branches.get(pull.head), stage.workspace);

        stage.runInPlace(merge).succeeded();

        assertThat(comment(pull)).contains("### llms.txt: 1 page added\n").doesNotContain("Removed");
    }

    @Test
    void anErrorOnTheBaseFailsItsRunsAndACheckButNoOtherPullRequest() {
        git.push("main", INDEX, "# Acme\n\n> Tools.\n\n## Docs\n\n- [Gone](https://x.example/gone/): Not there.\n");
        Topic pull = stage.settled("fail-on", "never").propose("src/code.py", "pass\n");

        Run run = review(pull);

        assertThat(run.summary()).contains("Other findings on the site: 1 error");
        assertThat(run.outputs()).containsEntry("errors", "1");
        assertThat(pull.comments).isEmpty();
        assertThat(List.of(
                        stage.run(stage.push("main")),
                        stage.run(stage.pullRequest(pull), "mode", "check"),
                        stage.run(stage.pullRequestTarget(pull), "mode", "check")))
                .allMatch(other -> other.status() == Status.FINDINGS);
    }

    @Test
    void aPullRequestThatCausesNothingGetsNoComment() {
        git.push("main", "docs/upgrade.md", BROKEN);
        Topic onStaleMain = stage.propose("src/code.py", "pass\n");
        assertThat(review(onStaleMain).summary()).contains("nothing to update", "Already out of date");

        Topic onFreshMain = stage.settled().propose("src/code.py", "pass\n");
        assertThat(review(onFreshMain).calls()).hasSizeLessThanOrEqualTo(5);

        assertThat(hub.topics).allMatch(pull -> pull.comments.isEmpty() && pull.reviews == 0);
    }

    @Test
    void editingAGeneratedFileByHandIsThePullRequestsDrift() {
        stage.settled();
        Topic pull = stage.propose(INDEX, git.text("main", INDEX).replace("[Install]", "[Set up]"));

        review(pull);

        assertThat(comment(pull)).contains("1 page retitled");
    }

    @Test
    void aPullRequestThatAddsTheSiteCausesAllOfIt() {
        git.push("main", "mkdocs.yml", "site_name: [");
        Topic pull = stage.propose("mkdocs.yml", Stage.CONFIG);

        review(pull);

        assertThat(comment(pull)).contains("1 page added", "Install");
    }

    @Test
    void isEditedInPlaceAndSaysWhenAllIsResolved() {
        Topic pull = stage.settled().propose("docs/upgrade.md", page("Upgrade"));
        review(pull);
        assertThat(review(pull).writes()).isEmpty();

        git.push(pull.head, "docs/more.md", page("More"));
        review(pull);
        assertThat(comment(pull)).contains("2 pages added");

        stage.regenerate(pull.head);
        review(pull);
        assertThat(comment(pull)).contains("all resolved", "up to date").doesNotContain("Upgrade");
        assertThat(review(pull).writes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {FakeGitHub.BOT, "maintainer-with-a-token"})
    void findsItsCommentByMarkerAndAuthorOnAnyPageAndOfAnyVersion(String login) {
        Topic pull = stage.settled().propose("docs/upgrade.md", page("Upgrade"));
        hub.login = login;
        String marked = "<!-- llmstxt-action:v0 comment root -->\nOld";
        Topic.Remark pasted = pull.comment("pat", marked);
        Topic.Remark quoted = pull.comment(login, "Quoting:\n" + marked);
        IntStream.range(0, 150).forEach(i -> pull.comment("pat", "+1"));
        pull.comment(login, marked);
        pull.comment(login, marked);

        review(pull);

        assertThat(pull.comments).hasSize(153).startsWith(pasted, quoted);
        assertThat(pull.comments.get(152).body()).contains(":v1 ", "Upgrade");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunForAnOlderHeadLeavesTheCommentToTheNewer(boolean isFromFork) {
        Topic pull = stage.settled().propose("docs/upgrade.md", page("Upgrade"));
        pull.headRepository = isFromFork ? "pat/docs" : FakeGitHub.REPOSITORY;
        Trigger older = isFromFork ? stage.pullRequestTarget(pull) : stage.pullRequest(pull);
        git.push(pull.head, "docs/more.md", page("More"));

        assertThat(stage.run(older).succeeded().writes()).isEmpty();
    }

    @Test
    void eachPathOfAMatrixHasItsOwn() {
        git.push("main", "a/mkdocs.yml", Stage.CONFIG, "a/docs/p.md", page("P"));
        git.push("main", "b/mkdocs.yml", Stage.CONFIG, "b/docs/p.md", page("P"));
        Topic pull = stage.propose("a/docs/new.md", page("Alpha"), "b/docs/new.md", page("Beta"));

        Stream.of("a", "b", "a").forEach(site -> review(pull, "path", site));

        assertThat(pull.comments).hasSize(2);
        assertThat(pull.comments.get(0).body()).contains("in `a`", "Alpha", "llmstxt generate a");
        assertThat(pull.comments.get(1).body()).contains("in `b`", "Beta");
    }

    @Test
    void aHugePullRequestStaysWithinTheBodyAndRateLimits() {
        git.push("main", Stage.pages("docs/t", 1200, Stage::page));
        Topic pull = stage.settled().propose(Stage.pages("docs/t", 1200, title -> page(title + " revised".repeat(9))));

        Run run = review(pull);

        assertThat(comment(pull)).contains("1,200 pages retitled", "<details><summary>1,192 more", "not shown here");
        assertThat(run.calls()).hasSizeLessThan(20);
    }

    @Test
    void aFindingInTheDiffIsCommentedInlineOnce() {
        Topic pull = stage.settled().propose("docs/upgrade.md", BROKEN);
        review(pull);
        assertThat(pull.inline).extracting(Topic.Remark::place).containsExactly("docs/upgrade.md:5");

        git.push(pull.head, "docs/upgrade.md", BROKEN.replace("See", "First this.\n\nSee") + "\n[More](lost.md)\n");
        review(pull);

        assertThat(pull.inline)
                .extracting(Topic.Remark::place)
                .containsExactly("docs/upgrade.md:5", "docs/upgrade.md:9");
    }

    @Test
    void aFindingOutsideTheDiffIsOnlyInTheComment() {
        git.push("main", "docs/upgrade.md", BROKEN, "docs/gone.md", page("Notes"));
        Topic pull = stage.settled().propose("docs/gone.md", null);

        Run run = review(pull);

        assertThat(comment(pull)).contains("1 page removed", "`docs/upgrade.md:5`");
        assertThat(run.calls()).noneMatch(call -> call.matches(".*/reviews"));
    }

    @Test
    void aLineThatTheMergeShiftedGetsNoInlineComment() {
        Topic pull = stage.settled().propose("docs/install.md", BROKEN + "\nMore.\n");

        stage.run(stage.pullRequest(pull, Map.of("docs/install.md", BROKEN.replace("See", "From main.\n\nSee"))));

        assertThat(comment(pull)).contains("docs/install.md:7");
        assertThat(pull.inline).isEmpty();
    }

    @Test
    void inlineCommentsAreCappedOverAllPagesOfFiles() {
        Topic pull = stage.settled().propose(Stage.pages("docs/a", 110, Stage::page));
        git.push(pull.head, Stage.pages("docs/z", 40, title -> BROKEN.replace("Upgrade", title + " again")));

        review(pull);
        review(pull);

        assertThat(pull.inline).hasSize(30).allMatch(remark -> remark.place().startsWith("docs/z"));
        assertThat(pull.reviews).isEqualTo(1);
    }

    @Test
    void aRefusedReviewCostsOnlyTheInlineComments() {
        Topic pull = stage.settled().propose("docs/upgrade.md", BROKEN);
        hub.injectOnce("POST .*/reviews", Fault.answer(Answer.error(422, "Line could not be resolved")));

        assertThat(review(pull).log()).contains("but not inline");
        assertThat(comment(pull)).contains("gone.md");
    }

    @Test
    void aCuratedIndexGetsASuggestionAndKeepsItsBytes() {
        String index = "# Acme\n\n> Tools.\n\n## Docs\n\n- [Install](https://x.example/install/): Set it up.\n";
        git.push("main", INDEX, index);
        Topic pull = stage.settled().propose(INDEX, index + "- [Gone](https://x.example/gone/): Not there.\n");

        Run run = stage.run(stage.pullRequest(pull));

        assertThat(git.text("main", INDEX)).isEqualTo(index);
        assertThat(run.status()).isEqualTo(Status.FINDINGS);
        assertThat(comment(pull)).contains("### llms.txt: 1 error");
        assertThat(pull.inline)
                .singleElement()
                .matches(remark ->
                        remark.place().equals(INDEX + ":8") && remark.body().endsWith("```suggestion\n```"));
    }

    @Test
    void deletingAPageThatACuratedIndexListsIsToldEvenWithNoDrift() {
        String index = "# Acme\n\n> Tools.\n\n## Docs\n\n- [Install](https://x.example/install/): Set it up.\n"
                + "- [Old](https://x.example/old/): Soon gone.\n";
        git.push("main", INDEX, index, "docs/old.md", page("Old"), "llmstxt.yml", "full: {layout: none}\n");
        Topic pull = stage.settled().propose("docs/old.md", null);

        assertThat(stage.run(stage.pullRequest(pull)).outputs()).containsEntry("changed", "false");
        assertThat(comment(pull)).contains("1 error", "dead-link");
    }

    @Test
    void aQuestionThatBecameUnfindableIsToldEvenWithNoDrift() {
        git.push("main", "llmstxt-questions.yml", "- question: How do I install it?\n  page: docs/install.md\n");
        git.push("main", "docs/start.md", page("Start"));
        Topic pull = stage.settled().propose("llmstxt.yml", "exclude: [docs/install.md]\n");
        stage.regenerate(pull.head);

        Run run = review(pull);

        assertThat(run.outputs()).containsEntry("changed", "false").containsEntry("warnings", "1");
        assertThat(comment(pull)).contains("`llmstxt-questions.yml:1`", "Before this change its page ranked 1");
    }

    @Test
    void aTokenThatCannotEvenReadPullRequestsStillGivesAReport() {
        Topic pull = stage.settled().propose("docs/upgrade.md", BROKEN);
        hub.permissions.remove("pull-requests");

        Run run = review(pull);

        assertThat(run.summary()).contains("Upgrade", "permissions:\n  contents: read\n  pull-requests: write");
        assertThat(run.log()).contains("::warning file=docs/upgrade.md,line=5");
    }

    @Test
    void aForksFilesAreReadThroughTheApiAndNeverReachTheWorkspace() {
        Topic pull = stage.settled().propose("docs/upgrade.md", BROKEN, "docs/install.md", null);
        pull.headRepository = "pat/docs";

        Run run = stage.run(stage.pullRequestTarget(pull), "mode", "commit").succeeded();

        assertThat(comment(pull)).contains("Upgrade", "Install");
        assertThat(pull.inline).hasSize(1);
        assertThat(run.writes()).noneMatch(call -> call.path().contains("/git/"));
        assertThat(stage.workspace.resolve("docs/upgrade.md")).doesNotExist();
    }
}
