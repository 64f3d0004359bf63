package io.github.llmstxt.remote.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.config.ModelSettings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.remote.http.LoopbackServer;
import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModelTest {
    private static final List<String> ITEMS = List.of("a", "b", "c");

    private final FakeProvider provider = new FakeProvider();

    @AfterEach
    void stop() {
        provider.close();
    }

    private List<String> ask(ModelSettings.Provider api, String key) {
        Endpoint endpoint = Endpoint.of(api, Optional.of(provider.url()), Map.of(api.name() + "_API_KEY", key));
        List<String> answers = new ArrayList<>();
        try (Model model = new Model(endpoint, "m", 2, LoopbackServer.RETRYING)) {
            model.ask(
                    new Model.Task<String>("Describe.", item -> Map.of("title", item), batch -> Map.of()),
                    ITEMS,
                    batch -> batch.forEach(answered -> answers.add(
                            answered.answer().get("description").text().orElse("none"))));
        }
        return answers;
    }

    private List<Integer> batchSizes() {
        return provider.inputs.stream()
                .map(input -> input.get("items").items().size())
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void asksInBatchesAndHalvesOneThatIsCutOff(ModelSettings.Provider api) {
        provider.mostItems = 1;

        assertThat(ask(api, FakeProvider.KEY)).containsExactly("All about a.", "All about b.", "All about c.");
        assertThat(batchSizes()).containsExactly(2, 1, 1, 1);
    }

    @Test
    void waitsOutARateLimitAndAnOverload() {
        provider.failures.add(FakeProvider.anthropicError(429, "rate_limit_error", "Slow down")
                .with("retry-after", "0"));
        provider.failures.add(FakeProvider.anthropicError(529, "overloaded_error", "Overloaded"));

        assertThat(ask(ModelSettings.Provider.ANTHROPIC, FakeProvider.KEY)).doesNotContain("none");
        assertThat(batchSizes()).containsExactly(2, 1);
    }

    @Test
    void halvesABatchThatIsTooLongOrRefused() {
        provider.failures.add(FakeProvider.openAiError(400, "context_length_exceeded", "Too long"));
        provider.failures.add(FakeProvider.json(
                "choices", List.of(Map.of("message", Map.of("refusal", "No."), "finish_reason", "stop"))));

        assertThat(ask(ModelSettings.Provider.OPENAI, FakeProvider.KEY))
                .containsExactly("none", "All about b.", "All about c.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ANTHROPIC | 400 | {"error": {"type": "invalid_request_error", "message": "prompt is too long: 9 tokens > 8 maximum"}}
            ANTHROPIC | 400 | {"error": {"message": "input length and `max_tokens` exceed context limit: 5 + 4 > 8"}}
            OPENAI    | 400 | {"error": {"code": 400, "type": "exceed_context_size_error", "n_prompt_tokens": 9, "n_ctx": 8}}
            OPENAI    | 500 | {"error": {"code": 500, "message": "the request exceeds the available context size."}}
            OPENAI    | 500 | {"error": {"code": 500, "message": "Context size has been exceeded.", "type": "server_error"}}
            OPENAI    | 400 | {"error": {"message": "This model's maximum context length is 8 tokens.", "code": 400}}
            OPENAI    | 400 | {"object": "error", "message": "This model's maximum context length is 8 tokens.", "code": 400}
            OPENAI    | 400 | {"object": "error", "message": "max_tokens must be at least 1, got -186.", "code": 400}
            """)
    void halvesAnOverlongPromptAndDoesNotRepeatIt(ModelSettings.Provider api, int status, String body) {
        provider.failures.add(Answer.of("application/json", body).withStatus(status));

        assertThat(ask(api, FakeProvider.KEY)).doesNotContain("none");
        assertThat(batchSizes()).containsExactly(1, 1, 1);
    }

    @Test
    void aPageAboutOverlongPromptsIsNoError() {
        provider.replyWith(FakeProvider.each(item -> Map.of("description", "Why a prompt is too long.")));

        assertThat(ask(ModelSettings.Provider.OPENAI, FakeProvider.KEY)).doesNotContain("none");
    }

    @Test
    void anyOtherErrorOfVllmIsQuoted() {
        provider.failures.add(FakeProvider.json("object", "error", "message", "No such model.")
                .withStatus(404));

        assertThatThrownBy(() -> ask(ModelSettings.Provider.OPENAI, FakeProvider.KEY))
                .hasMessageContaining("(No such model.)");
    }

    @ParameterizedTest
    @EnumSource
    void aRefusedKeyStopsAtOnceAndIsNotShown(ModelSettings.Provider api) {
        assertThatThrownBy(() -> ask(api, "other-made-up-key"))
                .isInstanceOf(ServiceException.class)
                .hasMessageContainingAll("status 401", "Check the API key")
                .hasMessageNotContaining("made-up-key");
        assertThat(provider.server.calls()).hasSize(1);
    }

    @Test
    void theKeyFollowsNoRedirect() {
        provider.failures.add(Answer.redirect("/elsewhere").withStatus(307));

        assertThatThrownBy(() -> ask(ModelSettings.Provider.ANTHROPIC, FakeProvider.KEY))
                .hasMessageContaining("status 307");
        assertThat(provider.server.calls("/elsewhere")).isEmpty();
    }

    @Test
    void aServerThatIsNoModelIsAFailure() {
        provider.failures.add(Answer.html("<html>Welcome"));

        assertThatThrownBy(() -> ask(ModelSettings.Provider.OPENAI, FakeProvider.KEY))
                .hasMessageContaining("not in the provider's format");
    }

    @Test
    void findsTheAnswersAmidRemarks() {
        String reply =
                "Like {\"answers\": []}? Here:\n```json\n{ \"answers\": [{\"id\": \"2\", \"n\": 1}, {\"id\": 2, \"n\": 9}, 7]}\n```\nDone.";

        assertThat(Model.answersById(reply))
                .hasSize(1)
                .hasEntrySatisfying(
                        "2", answer -> assertThat(answer.get("n").text()).contains("1"));
    }

    @Test
    void aDescriptionIsOneLineOfVisibleText() {
        assertThat(ReplyText.description(Data.of(" Use `uv`\n## to\u202E sync.\u0007")))
                .contains("Use uv ## to sync.");
        assertThat(Stream.of(
                        "",
                        "...",
                        "See https://x.test",
                        "A [link](x)",
                        "<img src=x>",
                        "<`b>",
                        "{{ x }}",
                        "word ".repeat(60)))
                .allSatisfy(
                        text -> assertThat(ReplyText.description(Data.of(text))).isEmpty());
        assertThat(ReplyText.description(Data.of(true))).isEmpty();
    }

    @Test
    void noReplyCanAddALineOrALink() {
        Random random = new Random(5);
        List<String> pieces = List.of(
                "\\n", "\\u2028", "\\u200b", "`", "]", "(", ":", "//", "<", "a", " ", "\"", "}", "[", "\\ud800");
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 2000); round++) {
            String text = random.ints(random.nextInt(10), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Data answer = Model.answersById("{\"answers\": [{\"id\": 1, \"description\": \"" + text + "\"}]}")
                    .getOrDefault("1", Data.ABSENT);

            assertThat(ReplyText.description(answer.get("description")).orElse(""))
                    .doesNotContain("\n", "\u2028", "](", "://", "<a", "\ud800");
        }
    }
}
