package io.github.llmstxt.action;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.check.audit.AuditRule;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.remote.github.fake.Answer;
import io.github.llmstxt.remote.github.fake.Fault;
import io.github.llmstxt.remote.github.fake.Topic;
import io.github.llmstxt.remote.http.LoopbackServer;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteAuditTest extends StagedTest {
    private static final String ONLY_ERRORS = Stream.of(AuditRule.values())
            .filter(rule -> rule.severity() != Severity.ERROR)
            .map(rule -> rule.id() + ": off")
            .collect(Collectors.joining(", ", "rules: {", "}\n"));

    private final LoopbackServer site = new LoopbackServer();

    @BeforeEach
    void publish() {
        git.push("main", "llmstxt.yml", "site-url: " + site.url("/") + "\naudit: {issue: true}\n" + ONLY_ERRORS);
        stage.settled();
        site.on("/llms-full.txt", LoopbackServer.Answer.text(git.text("main", "docs/llms-full.txt")));
        site.on("/llms.txt", LoopbackServer.Answer.text(git.text("main", Stage.INDEX)));
    }

    @AfterEach
    void stopSite() {
        site.close();
    }

    private Run audit() {
        return stage.run(stage.on("schedule", "main", Map.of()), "mode", "audit", "labels", "docs");
    }

    @ParameterizedTest
    @CsvSource({"GET /repos/acme/docs, 99", "GET .*/issues, 99", "POST .*/issues, 1"})
    void keepsOneIssueWhileTheSiteHasProblemsWhateverAnswerIsLost(String request, int times) {
        hub.open("pat", "", "").body = "<!-- llmstxt-action:v1 audit root -->\nPasted.";
        hub.inject(call -> call.matches(request), times, Fault.afterServing(Fault.SILENCE));
        audit();
        hub.clearFaults();

        assertThat(audit().status()).isEqualTo(Status.FINDINGS);
        assertThat(audit().writes()).isEmpty();

        assertThat(stage.botTopics()).hasSize(1);
        Topic issue = stage.botTopics().get(0);
        assertThat(issue.body).contains("1 error", "/install/");
        assertThat(issue.labels).containsExactly("docs");

        site.on("/install/", LoopbackServer.Answer.html("<title>Install</title><h1>Install</h1>"));
        audit().succeeded();
        assertThat(hub.topics).extracting(topic -> topic.isOpen).containsExactly(true, false);
    }

    @Test
    void needsNoGitHubUnlessAskedForTheIssue() {
        git.push("main", "llmstxt.yml", git.text("main", "llmstxt.yml").replace("issue: true", "issue: false"));

        Run run = audit();

        assertThat(run.summary()).contains("/install/");
        assertThat(run.calls()).isEmpty();
    }

    @Test
    void namesThePermissionForTheIssue() {
        hub.permissions.put("issues", "read");

        assertThat(audit().summary()).contains("/install/", "permissions:\n  contents: read\n  issues: write");
    }

    @ParameterizedTest
    @ValueSource(strings = {"push", "pull_request", "pull_request_target", "merge_group"})
    void neverRunsForAChange(String event) {
        Run run = stage.run(stage.on(event, "main", Map.of()), "mode", "audit").succeeded();

        assertThat(run.summary()).contains("audit skipped");
        assertThat(site.calls()).isEmpty();
    }

    @Test
    void stillReportsWhereIssuesAreTurnedOff() {
        hub.injectOnce(
                "POST .*/issues", Fault.answer(Answer.error(410, "Issues has been disabled in this repository.")));

        Run run = audit();

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.summary()).contains("Issues has been disabled", "/install/");
    }
}
