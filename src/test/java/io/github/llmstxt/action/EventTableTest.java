package io.github.llmstxt.action;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.action.Stage.Trigger;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import io.github.llmstxt.remote.github.fake.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every row of the manual's table of events, on a repository whose generated files are stale. */
class EventTableTest extends StagedTest {
    /** The branch that a commit or a pull request is for. */
    private String target = "main";

    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Path.of("docs/action.md")).stream()
                .dropWhile(line -> !line.equals("| Event | `mode` | Token | Outcome |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.replace("`", "").split(" ?\\| ?"))
                .flatMap(cells ->
                        Stream.of(cells[2].split(", ")).map(mode -> Arguments.of(cells[1], mode, cells[3], cells[4])));
    }

    @ParameterizedTest(name = "{0}, mode {1}, {2} token: {3}")
    @MethodSource("rows")
    void doesWhatTheManualSays(String event, String mode, String token, String outcome) {
        Trigger trigger = trigger(event);
        hub.permissions.replaceAll((scope, level) -> token);
        Map<String, String> before = new TreeMap<>(git.branches);

        Run run = stage.run(trigger, "mode", mode);

        String kind = outcome.split(",")[0];
        assertThat(run.status() == Status.FINE).as(run.log()).isEqualTo(!kind.equals("Failure"));
        assertThat(run.summary().contains("permissions:\n")).isEqualTo(outcome.endsWith("permissions needed"));
        assertThat(run.outputs()).containsEntry("changed", String.valueOf(!kind.equals("Skip")));
        assertThat(hub.topics.stream().flatMap(topic -> topic.comments.stream()))
                .hasSize(kind.equals("Comment") ? 1 : 0)
                .allMatch(comment -> comment.body().contains("Upgrade"));
        assertThat(stage.botTopics()).hasSize(kind.equals("Pull request") ? 1 : 0);
        if (kind.equals("Commit") || kind.equals("Pull request")) {
            String branch = kind.equals("Commit") ? target : stage.botTopics().get(0).head;
            assertThat(git.text(branch, Stage.INDEX)).contains("https://x.example/install/");
            assertThat(git.commits.get(git.branches.get(branch)).parents()).containsExactly(before.get(target));
            before.put(branch, run.outputs().get("commit-sha"));
        } else {
            assertThat(kind).isIn("Comment", "Report", "Failure", "Skip");
        }
        assertThat(git.branches).isEqualTo(before);
    }

    private Trigger trigger(String event) {
        if (event.endsWith("by Dependabot")) {
            stage.variables.put("GITHUB_ACTOR", "dependabot[bot]");
        }
        if (event.startsWith("pull_request")) {
            return pullRequest(event);
        }
        String main = git.branches.get("main");
        return switch (event) {
            case "Push to the default branch" -> stage.push("main");
            case "Push to a protected default branch" -> {
                stage.protectMain();
                yield stage.push("main");
            }
            case "Push on GitHub Enterprise Server" -> {
                stage.close();
                stage = new Stage(scratch, "/api/v3");
                hub = stage.hub;
                git = stage.git;
                yield stage.push("main");
            }
            case "Push to another branch", "Push by Dependabot" -> {
                target = "release/1.x#ü";
                git.branches.put(target, main);
                yield stage.push(target);
            }
            case "Push of a tag" -> new Trigger("push", "refs/tags/main", main, Map.of());
            case "Deletion of a branch" -> stage.on("push", "main", Map.of("deleted", true, "ref", "refs/heads/old"));
            case "schedule", "repository_dispatch", "issue_comment" -> stage.on(event, "main", Map.of());
            case "workflow_dispatch on the default branch" -> stage.on("workflow_dispatch", "main", Map.of());
            case "workflow_dispatch on a tag" -> new Trigger("workflow_dispatch", "refs/tags/v1", main, Map.of());
            case "workflow_run after a run of the default branch" -> afterRunIn(FakeGitHub.REPOSITORY);
            case "workflow_run after a fork's run" -> afterRunIn("pat/docs");
            case "merge_group" -> {
                git.branches.put("gh-readonly-queue/main/pr-1", main);
                yield stage.on(event, "gh-readonly-queue/main/pr-1", Map.of());
            }
            default -> throw new AssertionError("No test stages the event: " + event);
        };
    }

    private Trigger afterRunIn(String repository) {
        Map<String, ?> run = Map.of("head_branch", "main", "head_repository", Map.of("full_name", repository));
        return stage.on("workflow_run", "main", Map.of("workflow_run", run));
    }

    private Trigger pullRequest(String event) {
        stage.settled();
        Topic pull = stage.propose("docs/upgrade.md", Stage.page("Upgrade"));
        target = pull.head;
        pull.headRepository = event.endsWith("from a fork") ? "pat/docs" : FakeGitHub.REPOSITORY;
        pull.isOpen = !event.endsWith("that is closed");
        Trigger merge = stage.pullRequest(pull);
        return switch (event.replaceFirst(" (from a fork|by Dependabot|that is closed)$", "")) {
            case "pull_request" -> merge;
            case "pull_request with an empty payload" -> new Trigger(merge.name(), merge.ref(), merge.sha(), Map.of());
            case "pull_request_target" -> stage.pullRequestTarget(pull);
            default -> throw new AssertionError("No test stages the event: " + event);
        };
    }
}
