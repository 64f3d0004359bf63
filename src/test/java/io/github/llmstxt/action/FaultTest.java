package io.github.llmstxt.action;

import static io.github.llmstxt.action.Stage.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.action.Stage.Trigger;
import io.github.llmstxt.remote.github.fake.Answer;
import io.github.llmstxt.remote.github.fake.Call;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import io.github.llmstxt.remote.github.fake.Fault;
import io.github.llmstxt.remote.github.fake.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTest extends StagedTest {
    private static final Answer BAD_GATEWAY = new Answer(502, "<html>Bad gateway</html>".getBytes(UTF_8));

    /** A state to start from, with the event and mode to run on it. */
    enum Story {
        COMMIT("commit"),
        PROTECTED_BRANCH("auto"),
        UPDATED_PULL_REQUEST("pr"),
        WITHDRAWN_PULL_REQUEST("pr"),
        COMMENT("comment"),
        EDITED_COMMENT("auto"),
        COMMENT_WITHOUT_DRIFT("auto"),
        COMMIT_TO_HEAD("commit"),
        CHECK("check");

        final String mode;

        Story(String mode) {
            this.mode = mode;
        }

        Trigger setUp(Stage stage) {
            switch (this) {
                case COMMIT -> {}
                case CHECK -> stage.settled();
                case PROTECTED_BRANCH -> stage.protectMain();
                case UPDATED_PULL_REQUEST -> stage.settled("mode", "pr").git.push("main", "docs/b.md", page("B"));
                case WITHDRAWN_PULL_REQUEST -> stage.settled("mode", "pr").settled("mode", "commit");
                default -> {
                    Topic pull = stage.settled().propose("docs/install.md", page("Set up") + "\n[Gone](gone.md)\n");
                    if (this == EDITED_COMMENT) {
                        pull.comment(FakeGitHub.BOT, "<!-- llmstxt-action:v1 comment root -->\nOld");
                    }
                    if (this == COMMENT_WITHOUT_DRIFT) {
                        stage.regenerate(pull.head);
                    }
                    return stage.pullRequest(pull);
                }
            }
            return stage.push("main");
        }
    }

    /**
     * An outage from each request in turn, after which a rerun must reach the state of a clean run. At each write also
     * a 502, and an answer lost after the write took effect, which must not even fail the run.
     */
    @ParameterizedTest
    @EnumSource(Story.class)
    void aFaultAtAnyRequestConvergesToTheSameState(Story story) {
        List<Call> calls = run(stage, story, story.setUp(stage)).succeeded().calls();
        String expected = state(stage);

        for (int request = 0; request < calls.size(); request++) {
            String where = "request " + request + ", " + calls.get(request);
            assertThat(stateAfter(story, request, 999, Fault.answer(Fault.SILENCE)))
                    .as("outage from " + where)
                    .isEqualTo(expected);
            if (calls.get(request).isWrite()) {
                assertThat(stateAfter(story, request, 1, Fault.answer(BAD_GATEWAY)))
                        .as("502 at " + where)
                        .isEqualTo(expected);
                assertThat(stateAfter(story, request, 1, Fault.afterServing(Fault.SILENCE)))
                        .as("lost answer to " + where)
                        .isEqualTo(expected);
            }
        }
    }

    private String stateAfter(Story story, int request, int times, Fault fault) {
        try (Stage fresh = new Stage(scratch)) {
            Trigger trigger = story.setUp(fresh);
            int first = fresh.hub.calls.size() + request;
            fresh.hub.inject(call -> fresh.hub.calls.size() > first, times, fault);
            Run run = run(fresh, story, trigger);
            if (times > 1) {
                assertThat(run.log()).contains("got no answer");
                fresh.hub.clearFaults();
                run = run(fresh, story, trigger);
            }
            run.succeeded();
            return state(fresh);
        }
    }

    private static Run run(Stage stage, Story story, Trigger trigger) {
        return stage.run(trigger, "mode", story.mode, "labels", "docs");
    }

    /** All that a maintainer would see, less the hashes of commits. */
    private static String state(Stage stage) {
        Stream<Object> branches = stage.git.branches.keySet().stream()
                .map(branch -> List.of(branch, stage.git.history(branch).size(), stage.git.items(branch)));
        Stream<Object> topics = stage.hub.topics.stream()
                .map(topic -> List.of(topic.isOpen, topic.body, topic.labels, topic.comments, topic.inline));
        return Stream.concat(branches, topics).toList().toString().replace(stage.hub.serverUrl(), "");
    }

    @Test
    void aReadIsTriedFourTimes() {
        hub.inject(call -> call.matches("GET .*/trees/.*"), 7, Fault.answer(BAD_GATEWAY));

        assertThat(stage.run(stage.push("main")).log()).contains("answered 502", "Rerun the job");
        assertThat(stage.settled().botCommits("main")).hasSize(1);
    }

    @Test
    void aCommentWhoseAnswerTimesOutIsNotPostedTwice() {
        Topic pull = stage.settled().propose("docs/b.md", page("B"));
        stage.timeout = Duration.ofMillis(400);
        CompletableFuture<Answer> late = new CompletableFuture<>();
        hub.injectOnce("POST .*/comments", serve -> {
            serve.get();
            return late.join();
        });

        Run run = stage.run(stage.pullRequest(pull));
        late.complete(Fault.SILENCE);

        assertThat(run.succeeded().writes()).hasSize(1);
        assertThat(pull.comments).hasSize(1);
    }

    @Test
    void aPullRequestThatAnotherJobJustOpenedIsAdopted() {
        hub.injectOnce("POST .*/pulls", Fault.racedBy(() -> hub.open(FakeGitHub.BOT, Stage.STANDING, "main")));

        assertThat(stage.run(stage.push("main"), "mode", "pr").succeeded().outputs())
                .containsEntry("pr-number", "1");
        assertThat(hub.topics).hasSize(1);
    }

    @Test
    void waitsAsLongAsARateLimitSays() {
        long reset = Instant.now().getEpochSecond() + 100;
        hub.injectOnce(
                "GET .*/trees/.*", Fault.answer(Answer.error(429, "Slow down").header("Retry-After", 7)));
        hub.injectOnce("POST .*/trees", Fault.answer(Answer.error(403, "You have exceeded a secondary rate limit")));
        hub.injectOnce("POST .*/pulls", Fault.answer(exhaustedUntil(reset)));

        stage.run(stage.push("main"), "mode", "pr").succeeded();

        assertThat(stage.waits).hasSize(3).startsWith(Duration.ofSeconds(7), Duration.ofSeconds(60));
        assertThat(stage.waits.get(2).toSeconds()).isBetween(61L, 101L);
        assertThat(hub.topics).hasSize(1);
    }

    @Test
    void doesNotWaitOutALongRateLimit() {
        hub.injectOnce("POST .*", Fault.answer(exhaustedUntil(Instant.now().getEpochSecond() + 3000)));

        Run run = stage.run(stage.push("main"));

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.log()).containsPattern("rerun the job in 5[01] min").doesNotContain("permissions");
        assertThat(stage.waits).isEmpty();
    }

    @Test
    void aRateLimitThatNeverLiftsIsWaitedForAtMostFiveMinutes() {
        hub.inject(call -> true, 99, Fault.answer(Answer.error(403, "You have exceeded a secondary rate limit")));

        assertThat(stage.run(stage.push("main")).status()).isEqualTo(Status.FAILURE);
        assertThat(stage.waits).containsExactly(Duration.ofSeconds(60), Duration.ofSeconds(120));
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET .*/trees/.*", "GET .*/ref/.*", "POST .*/commits"})
    void anAnswerThatIsNotJsonIsAFailureOfGitHubs(String request) {
        hub.injectOnce(request, Fault.answer(new Answer(200, "<html>Sign in</html>".getBytes(UTF_8))));

        Run run = stage.run(stage.push("main"));

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.log()).contains("not the JSON expected");
    }

    private static Answer exhaustedUntil(long reset) {
        return Answer.error(403, "API rate limit exceeded for installation")
                .header("X-RateLimit-Remaining", 0)
                .header("X-RateLimit-Reset", reset);
    }
}
