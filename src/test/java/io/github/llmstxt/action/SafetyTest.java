package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.remote.github.fake.Answer;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import io.github.llmstxt.remote.github.fake.Fault;
import io.github.llmstxt.remote.github.fake.Topic;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Stage} also looks for the token in the log, summary and outputs of every run of every test. */
class SafetyTest extends StagedTest {
    @ParameterizedTest
    @ValueSource(strings = {"Link", "Location"})
    void noRequestFollowsAnAnswerToAnotherServer(String header) {
        Topic pull = stage.settled().propose("docs/b.md", page("B"));
        try (FakeGitHub other = new FakeGitHub("")) {
            String url = other.apiUrl() + "/repos/acme/docs/issues/1/comments";
            Answer answer = header.equals("Link")
                    ? new Answer(200, List.of(Map.of("body", "+1"))).header(header, "<" + url + ">; rel=\"next\"")
                    : new Answer(307, List.of()).header(header, url);
            hub.injectOnce("GET .*/issues/1/comments", Fault.answer(answer));

            assertThat(stage.run(stage.pullRequest(pull)).log()).contains("so it was not sent");
            assertThat(other.calls).isEmpty();
        }
    }

    @Test
    void anErrorThatQuotesTheTokenIsRedacted() {
        hub.injectOnce("GET .*", Fault.answer(Answer.error(400, "Bad header: Bearer " + FakeGitHub.TOKEN)));

        assertThat(stage.run(stage.push("main")).log()).contains("Bad header: Bearer ***");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wrong-secret", "wrong-secret\nwith a second line"})
    void aBadTokenIsNamedButNotShown(String token) {
        Run run = stage.run(stage.push("main"), "token", token);

        assertThat(run.status()).isNotEqualTo(Status.FINE);
        assertThat(run.log() + run.summary() + run.outputs())
                .contains("`token` input")
                .doesNotContain("wrong-secret");
    }

    @Test
    void aSitesConfigCannotReadTheToken() {
        git.push("main", "mkdocs.yml", "site_name: !ENV [INPUT_TOKEN, Unset]\nsite_url: https://x.example/\n");

        stage.settled();

        assertThat(git.text("main", Stage.INDEX)).startsWith("# Unset\n");
    }

    @Test
    void repositoryTextInjectsNoCommandOutputMentionOrHtml() {
        String title = "@octocat fixes #7 <img src=x> </details> ##[error]x `|` ::stop-commands::x";
        String text =
                "---\ntitle: '" + title + "'\n---\n\nText.\n\n[a](@octocat%20%23%23[error]%3Cimg%3E%0A::error::.md)\n";
        Topic pull = stage.settled().propose("docs/a\n::error::x\nchanged=false\n##[error].md", text);

        Run run = stage.run(stage.pullRequest(pull)).succeeded();

        assertThat(run.log()).contains("broken-link").doesNotContain("##[");
        assertThat(run.log().lines().filter(line -> line.strip().startsWith("::")))
                .allMatch(line -> line.matches("::(warning|notice) file=.*"));
        assertThat(run.outputs()).hasSize(8).containsEntry("changed", "true");
        for (String markdown :
                List.of(pull.comments.get(0).body(), pull.inline.get(0).body(), run.summary())) {
            assertThat(markdown).contains("octocat").doesNotContain("@octocat", "#7");
            assertThat(markdown.replaceAll("(?s)```diff.*```", "")).doesNotContain("<img");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", ".git/hooks", ".github/workflows"})
    void aPullRequestsConfigCannotAimTheFilesElsewhere(String folder) {
        Topic pull = stage.settled().propose("llmstxt.yml", "outputs: ['" + folder + "']\n");

        for (String mode : List.of("commit", "write")) {
            Run run = stage.run(stage.pullRequest(pull), "mode", mode, "force", "true");

            assertThat(run.status()).isEqualTo(Status.BAD_INPUT);
            assertThat(run.writes()).isEmpty();
            assertThat(stage.workspace.resolve(folder)).doesNotExist();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "src/code.py", ".github/workflows/ci.yml"})
    void aPullRequestsManifestCannotHaveAPersonsFileDeleted(String path) {
        git.push("main", path, "# A person wrote this\n");
        stage.settled();
        String manifest = git.text("main", FileNames.MANIFEST)
                .replace("\"docs/llms.txt\"", "\"docs/llms.txt\", \"" + path + "\"");
        assertThat(manifest).contains(path);
        Topic pull = stage.propose(FileNames.MANIFEST, manifest);

        stage.run(stage.pullRequest(pull), "mode", "commit", "force", "true");

        assertThat(git.text(pull.head, path)).isEqualTo("# A person wrote this\n");
    }

    @Test
    void aCommittedSymlinkIsNotReplacedByTheFolderOfAnOutput() {
        git.push("main", "public", "-> missing", "llmstxt.yml", "outputs: [public]\n");

        Run run = stage.run(stage.push("main"));

        assertThat(run.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(run.log()).contains("::error file=public,", "symlink");
        assertThat(run.writes()).isEmpty();
    }

    @Test
    void aPersonsFileInTheWayIsLeftOutOfTheCommit() {
        git.push("main", "docs/llms-full.txt", "Written by hand.\n");

        Run run = stage.run(stage.push("main"));

        assertThat(run.log()).contains("::warning file=docs/llms-full.txt", "`force` input");
        assertThat(git.text("main", "docs/llms-full.txt")).isEqualTo("Written by hand.\n");
        assertThat(git.text("main", Stage.INDEX)).contains("[Install]");
    }
}
