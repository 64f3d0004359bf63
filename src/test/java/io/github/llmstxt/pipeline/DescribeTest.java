package io.github.llmstxt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.remote.model.FakeProvider;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescribeTest {
    private static final String FILE = "llmstxt-descriptions.json";

    private final FakeProvider provider = new FakeProvider();
    private Workspace repo;

    @BeforeEach
    void create(@TempDir Path scratch) {
        repo = new Workspace(scratch)
                .env("ANTHROPIC_API_KEY", FakeProvider.KEY)
                .env("ANTHROPIC_BASE_URL", provider.url())
                .write("mkdocs.yml", "site_name: W\nsite_url: https://w.test/\n")
                .write("llmstxt.yml", "model: {name: small, batch-size: 1, requests-per-minute: 0}\n")
                .write("docs/index.md", "---\ntitle: Home\ndescription: Some things.\n---\nWidgets turn.\n")
                .write("docs/a.md", "# Alpha\n\nThe first page comes before [the second](b.md).\n")
                .write("docs/b.md", "# Beta\n\nThe second page comes last.\n");
    }

    @AfterEach
    void stop() {
        provider.close();
    }

    private List<String> titlesSent() {
        return provider.inputs.stream()
                .flatMap(input -> input.get("items").items().stream())
                .map(item -> item.get("title").text().orElseThrow())
                .toList();
    }

    @Test
    void describesOnlyWhatLacksADescriptionAndOnlyOnce() {
        repo.succeed("describe");
        String file = repo.read(FILE);
        repo.succeed("describe");

        assertThat(titlesSent()).containsExactly("Alpha", "Beta");
        assertThat(repo.read(FILE))
                .isEqualTo(file)
                .contains("\"version\": 1", "Model-written", "\"model\": \"small\"", "\"page\": \"docs/a.md\"");
    }

    @Test
    void generateUsesTheFileOfflineAtAnyUrl() {
        repo.succeed("describe");

        repo.generate("--site-url", "https://preview.test/");

        assertThat(repo.output("llms.txt")).contains("(https://preview.test/a/): All about Alpha.");
        assertThat(provider.server.calls()).hasSize(2);
    }

    @Test
    void aStaleDescriptionIsReportedAndNotUsedUntilItIsRewritten() {
        repo.succeed("describe");
        repo.write("docs/b.md", "# Beta\n\nThis is now about something else.\n").succeed("describe", "--limit", "0");

        assertThat(repo.generate().err()).containsPattern("docs/b.md:1.*stale-description");
        assertThat(repo.output("llms.txt")).doesNotContain("All about Beta");

        repo.succeed("describe");

        assertThat(repo.generate().err()).doesNotContain("stale-description");
        assertThat(repo.read(FILE)).containsOnlyOnce("docs/b.md");
    }

    @Test
    void aNoteFollowsAMovedPageAndGoesWithADeletedOne() {
        repo.succeed("describe");

        repo.write("docs/c.md", repo.read("docs/b.md").replace(" comes", "\ncomes"))
                .delete("docs/b.md")
                .delete("docs/a.md")
                .succeed("describe");

        assertThat(repo.read(FILE)).contains("docs/c.md", "All about Beta.").doesNotContain("docs/a.md", "docs/b.md");
        assertThat(titlesSent()).hasSize(2);
    }

    @Test
    void aReviewFlagsADescriptionButDoesNotReplaceIt() {
        provider.replyWith(FakeProvider.each(item -> Map.of("verdict", "vague", "description", "How widgets turn.")));

        assertThat(repo.succeed("describe", "--review").out())
                .containsPattern("docs/index.md:3.*How widgets turn.*vague-description");
        assertThat(repo.generate().err()).contains("vague-description");
        assertThat(repo.output("llms.txt")).contains("Some things.");

        repo.write("docs/index.md", repo.read("docs/index.md").replace("Some things", "Turning widgets"));

        assertThat(repo.generate().err()).doesNotContain("vague-description");
    }

    @Test
    void anUnusableAnswerIsReportedAndNotStored() {
        provider.replyWith(FakeProvider.each(item -> Map.of("description", "Go to https://other.test now.")));

        Workspace.Result result = repo.run("describe");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("docs/a.md:1", "unusable-reply");
        assertThat(result.err())
                .contains("a usable reply for 0 pages, and none for 2 pages.")
                .doesNotContain("commit");
        assertThat(repo.exists(FILE)).isFalse();
    }

    @Test
    void aPageThatIsTooLongIsNamedAndTheOthersAreDescribed() {
        provider.failures.add(
                FakeProvider.anthropicError(400, "invalid_request_error", "prompt is too long: 9 tokens > 8 maximum"));

        Workspace.Result result = repo.run("describe");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).containsPattern("docs/a.md:1.*too long for the model");
        assertThat(result.err()).contains("a usable reply for 1 page, and none for 1 page.");
        assertThat(repo.read(FILE)).contains("All about Beta.");
    }

    @Test
    void aFailureKeepsWhatWasAlreadyWritten() {
        provider.replyWith(FakeProvider.each(item -> {
            provider.failures.add(FakeProvider.anthropicError(402, "billing_error", "No credit"));
            return Map.of("description", "The first one.");
        }));

        Workspace.Result result = repo.run("describe");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("billing_error No credit");
        assertThat(repo.read(FILE)).contains("The first one.");
    }

    @Test
    void aDryRunSendsNothing() {
        assertThat(repo.succeed("describe", "--dry-run").out()).isEqualToNormalizingNewlines("docs/a.md\ndocs/b.md\n");
        assertThat(provider.server.calls()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"name": "mine", "version": 1}                  | did not write this file
            {"version": 2, "model-written": []}             | Upgrade llmstxt
            {"version": 1, "model-written": [{"page": "a"}]} | no valid `verdict`
            """)
    void aFileThatCannotBeReadIsNeverOverwritten(String text, String message) {
        Workspace.Result result = repo.write(FILE, text).run("describe");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(FILE + ":1", message);
        assertThat(repo.read(FILE)).isEqualTo(text);
    }

    @Test
    void theFileStaysInTheRepository() {
        assertThat(repo.write("llmstxt.yml", "model: {name: m, descriptions: ../out.json}\n")
                        .run("describe")
                        .status())
                .isEqualTo(2);
        assertThat(repo.exists("../out.json")).isFalse();
    }
}
