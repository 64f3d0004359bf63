package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.INDEX;
import static io.github.llmstxt.action.Stage.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.action.Stage.Trigger;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.remote.github.fake.Answer;
import io.github.llmstxt.remote.github.fake.Fault;
import io.github.llmstxt.remote.github.fake.Topic;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommitTest extends StagedTest {
    private static final String MOVE_BRANCH = "PATCH .*/git/refs/.*";

    @Test
    void commitsOnlyGeneratedPathsAndThenIsQuiet() {
        Trigger push = stage.push("main");
        git.checkOut("main", stage.workspace);
        stage.write("workspace/build.log", "left by an earlier step");

        Run run = stage.runInPlace(push, "commit-message", "docs: refresh\n\nBy the bot.")
                .succeeded();

        String files = ".llmstxt-manifest.json\ndocs/llms-full.txt\ndocs/llms.txt";
        assertThat(git.items("main").keySet())
                .containsExactlyInAnyOrder((files + "\nmkdocs.yml\ndocs/install.md").split("\n"));
        assertThat(git.commits.get(git.branches.get("main")).message()).isEqualTo("docs: refresh\n\nBy the bot.");
        assertThat(run.outputs())
                .containsEntry("files", files)
                .containsEntry("commit-sha", git.branches.get("main"))
                .containsEntry("pr-number", "")
                .containsEntry("errors", "0");
        assertThat(Json.parse(run.outputs().get("report"), "report", 1)
                        .get("drift")
                        .get("pages")
                        .items())
                .hasSize(1);

        Run rerun = stage.run(stage.push("main")).succeeded();
        assertThat(rerun.calls()).hasSizeLessThanOrEqualTo(5).noneMatch(call -> call.isWrite());
        assertThat(rerun.outputs()).containsEntry("changed", "false").containsEntry("files", "");
    }

    @Test
    void aFileThatAnEarlierStepWroteIsStillDrift() {
        stage.settled();
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        Trigger push = stage.push("main");

        Run written = stage.run(push, "mode", "write").succeeded();

        assertThat(written.calls()).isEmpty();
        assertThat(stage.read("workspace/" + INDEX)).contains("Upgrade");
        assertThat(stage.runInPlace(push, "mode", "check").status()).isEqualTo(Status.FINDINGS);
        assertThat(stage.runInPlace(push).summary()).contains("updated, 1 page added");
        assertThat(git.text("main", INDEX)).isEqualTo(stage.read("workspace/" + INDEX));
    }

    @Test
    void lineEndsThatGitConvertedAreNoDriftAndCostNoDownload() {
        stage.settled();
        git.checkOut("main", stage.workspace);
        git.items("main")
                .keySet()
                .forEach(path ->
                        stage.write("workspace/" + path, git.text("main", path).replace("\n", "\r\n")));

        Run run = stage.runInPlace(stage.push("main"), "mode", "check").succeeded();

        assertThat(run.calls()).noneMatch(call -> call.matches("GET .*/blobs/.*"));
    }

    @Test
    void deletesThePageFileOfARemovedPage() {
        git.push("main", "docs/old.md", page("Old"), "llmstxt.yml", "outputs: [public]\npages: true\n");
        stage.settled();
        assertThat(git.items("main")).containsKey("public/old/index.md");
        git.push("main", "docs/old.md", null);

        stage.settled();

        assertThat(git.items("main")).doesNotContainKey("public/old/index.md").containsKey("public/install/index.md");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/site\n", "site/\n"})
    void commitsNothingIntoAnIgnoredBuildFolder(String rule) {
        git.push("main", ".gitignore", rule, "llmstxt.yml", "outputs: [site]\n");

        Run run = stage.run(stage.push("main"));

        assertThat(run.log()).contains("git ignores `site`", "`mode: write`");
        assertThat(run.writes()).isEmpty();
    }

    @Test
    void saysWhenItsCommitStartsNoDeployment() {
        assertThat(stage.run(stage.push("main")).summary()).contains("starts no workflow", "`mode: write`");

        hub.login = "acme-docs[bot]";
        git.push("main", "docs/upgrade.md", page("Upgrade"));
        assertThat(stage.run(stage.push("main")).summary())
                .contains("Committed")
                .doesNotContain("starts no workflow");
    }

    @Test
    void aBranchThatMovedGetsFilesGeneratedFromItsNewTip() {
        hub.injectOnce(MOVE_BRANCH, Fault.racedBy(() -> git.push("main", "docs/late.md", page("Late"))));

        Run run = stage.run(stage.push("main")).succeeded();

        assertThat(git.history("main")).hasSize(3);
        assertThat(git.text("main", INDEX)).contains("Install", "Late");
        assertThat(run.calls()).noneMatch(call -> call.body().path("force").asBoolean());
    }

    @Test
    void aCommitThatWasRemovedFromTheBranchDoesNotComeBack() {
        String before = git.branches.get("main");
        String regretted = git.push("main", "docs/secret.md", page("Secret"));
        Trigger push = stage.push("main");
        git.branches.put("main", before);

        stage.run(push).succeeded();

        assertThat(git.history("main")).doesNotContain(regretted);
        assertThat(git.text("main", INDEX)).contains("Install").doesNotContain("Secret");
    }

    @Test
    void yieldsWhereTheNewTipCannotBeGenerated() {
        Trigger push = stage.push("main");
        String broken = git.push("main", "mkdocs.yml", "site_name: [");

        assertThat(stage.run(push, "fail-on", "drift").succeeded().summary()).contains("left to a newer run");
        assertThat(git.branches).containsEntry("main", broken);
    }

    @Test
    void yieldsWhereAnEarlierStepBuiltPagesForTheOldCommit() {
        Trigger push = stage.push("main");
        git.checkOut("main", stage.workspace);
        stage.write("workspace/docs/built.md", page("Built"));
        String newer = git.push("main", "generator.py", "changed");

        assertThat(stage.runInPlace(push).succeeded().summary()).contains("left to a newer run");
        assertThat(git.branches).containsEntry("main", newer);
    }

    @Test
    void doesNotRecreateABranchThatWasDeletedMeanwhile() {
        git.branches.put("topic", git.branches.get("main"));
        hub.injectOnce(MOVE_BRANCH, Fault.racedBy(() -> git.branches.remove("topic")));

        stage.run(stage.push("topic"), "mode", "commit").succeeded();

        assertThat(git.branches).containsOnlyKeys("main");
    }

    @Test
    void givesUpOnABranchThatNeverRests() {
        hub.inject(
                call -> call.matches(MOVE_BRANCH),
                99,
                Fault.racedBy(() -> git.push("main", "n", "" + hub.calls.size())));

        Run run = stage.run(stage.push("main"));

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.log()).contains("moved 16 times");
    }

    @Test
    void everyJobOfAMatrixLands() {
        List<String> sites = List.of("a", "b", "c");
        sites.forEach(site -> git.push("main", site + "/mkdocs.yml", Stage.CONFIG, site + "/docs/p.md", page(site)));
        Trigger push = stage.push("main");

        sites.forEach(site -> stage.run(push, "path", site).succeeded());

        assertThat(stage.botCommits("main")).hasSize(3);
        assertThat(sites).allMatch(site -> git.text("main", site + "/" + INDEX).contains("- [" + site + "]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "422|Repository rule violations found Commits must have verified signatures.",
                "409|Protected branch update failed for refs/heads/main.",
                "422|Required status check \"build\" is expected.",
                "403|You're not authorized to push to this branch.",
                "422|A wording that nobody has seen yet."
            })
    void everyKindOfProtectionLeadsToAPullRequest(int status, String message) {
        hub.protections.put("main", Answer.error(status, message));

        assertThat(stage.run(stage.push("main"), "mode", "commit").log()).contains(message, "`mode: pr`");
        assertThat(stage.run(stage.push("main")).succeeded().outputs()).containsEntry("pr-number", "1");
        assertThat(stage.botCommits("main")).isEmpty();
    }

    @Test
    void commitsToAPullRequestsHeadWhatItsOwnContentGives() {
        stage.settled();
        Topic pull = stage.propose("docs/upgrade.md", page("Upgrade"));
        String head = git.branches.get(pull.head);
        git.push("main", "docs/later.md", page("Later"), "docs/install.md", page("Setting up"));
        stage.settled();

        stage.run(stage.pullRequest(pull), "mode", "commit").succeeded();

        assertThat(git.commits.get(git.branches.get(pull.head)).parents()).containsExactly(head);
        assertThat(git.text(pull.head, INDEX)).contains("Upgrade", "Install").doesNotContain("Later", "Setting up");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "pr"})
    void refusesWhenMostPagesVanishUnlessForced(String mode) {
        git.push("main", Stage.pages("docs/t", 4, Stage::page));
        stage.settled();
        git.push("main", Stage.pages("docs/t", 3, title -> null));

        Run refused = stage.run(stage.push("main"), "mode", mode);

        assertThat(refused.status()).isEqualTo(Status.FINDINGS);
        assertThat(refused.writes()).isEmpty();
        assertThat(refused.log()).contains("::error::Most of the site is gone", "3 pages", "`force: true`");
        Run forced =
                stage.run(stage.push("main"), "mode", mode, "force", "true").succeeded();
        assertThat(git.text(forced.outputs().get("commit-sha"), INDEX)).doesNotContain("Topic 0");
    }

    @Test
    void refusesTooWhereACuratedIndexStillListsThem() {
        git.push("main", Stage.pages("docs/t", 4, Stage::page));
        git.push(
                "main",
                INDEX,
                IntStream.range(0, 4)
                        .mapToObj(i -> "- [Topic](https://x.example/t" + i + "/)\n")
                        .collect(Collectors.joining("", "# Acme\n\n## Docs\n\n", "")));
        stage.settled();
        git.push("main", Stage.pages("docs/t", 4, title -> null));

        Run refused = stage.run(stage.push("main"));

        assertThat(refused.log()).contains("Most of the site is gone (4 pages)");
        assertThat(refused.writes()).isEmpty();
    }

    @Test
    void halfThePagesMayGo() {
        git.push("main", Stage.pages("docs/t", 5, Stage::page));
        stage.settled();
        git.push("main", Stage.pages("docs/t", 3, title -> null));

        assertThat(stage.run(stage.push("main")).succeeded().summary()).contains("updated, 3 pages removed");
    }

    @Test
    void twoThousandFilesFitTheRateLimits() {
        git.push("main", Stage.pages("docs/t", 2000, Stage::page));
        git.push("main", "llmstxt.yml", "outputs: [public]\npages: true\n");

        Run run = stage.run(stage.push("main")).succeeded();

        assertThat(git.items("main").keySet().stream().filter(path -> path.matches("public/t\\d+/index.md")))
                .hasSize(2000);
        assertThat(run.calls()).hasSizeLessThan(35);
        assertThat(stage.waits).hasSize(run.writes().size() - 10).containsOnly(Duration.ofSeconds(1));
        assertThat(run.outputs().get("report").length()).isLessThanOrEqualTo(200_000);
        assertThat(Json.parse(run.outputs().get("report"), "report", 1)
                        .get("drift")
                        .get("changed")
                        .isTrue())
                .isTrue();
    }

    @Test
    void aFileTooLargeForATreeGoesUpAndComesDownAsABlob() {
        String text = "Größe ist kein Hindernis für diese Seite.\n\n".repeat(70_000);
        git.push("main", "docs/large.md", "# Large\n\n" + text);
        stage.settled();
        assertThat(git.text("main", "docs/llms-full.txt").contains(text.strip()))
                .isTrue();

        git.checkOut("main", stage.workspace);
        stage.write("workspace/docs/llms-full.txt", "overwritten by an earlier step");
        stage.runInPlace(stage.push("main"), "mode", "check").succeeded();
    }

    @Test
    void readsATreeThatGitHubTruncates() {
        git.push("main", Stage.pages("docs/a/b/t", 6, Stage::page));
        stage.settled();
        hub.mostTreeEntries = 4;

        stage.run(stage.push("main"), "mode", "check").succeeded();
    }

    @Test
    void failOnDriftSparesARunThatMendedIt() {
        assertThat(stage.run(stage.push("main"), "mode", "pr", "fail-on", "drift")
                        .status())
                .isEqualTo(Status.FINDINGS);
        stage.run(stage.push("main"), "mode", "check", "fail-on", "never").succeeded();
        stage.run(stage.push("main"), "fail-on", "drift").succeeded();
    }

    @Test
    void failOnWarningStillCommits() {
        git.push("main", "docs/b.md", page("B") + "\n[Gone](gone.md)\n");

        Run run = stage.run(stage.push("main"), "fail-on", "warning");

        assertThat(run.status()).isEqualTo(Status.FINDINGS);
        assertThat(run.log()).contains("::warning file=docs/b.md,line=5,title=broken-link::", "`fail-on: warning`");
        assertThat(stage.botCommits("main")).hasSize(1);
    }

    @Test
    void aTokenThatCannotEvenReadTheCommitGetsThePermissionsBlock() {
        hub.permissions.remove("contents");

        Run run = stage.run(stage.push("main"));

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.summary()).contains("permissions:\n  contents: write");
    }
}
