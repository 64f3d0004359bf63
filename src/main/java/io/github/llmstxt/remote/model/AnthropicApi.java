package io.github.llmstxt.remote.model;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.remote.http.Fetch;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Anthropic's Messages API. */
final class AnthropicApi implements ChatApi {
    private static final String VERSION = "2023-06-01";
    private static final int MAX_TOKENS = 4096;
    private static final Set<String> COMPLETE = Set.of("end_turn", "stop_sequence");

    @Override
    public String defaultBaseUrl() {
        return "https://api.anthropic.com";
    }

    @Override
    public Fetch request(String baseUrl, String key, String model, String instructions, String input) {
        String body = JsonText.of(JsonText.object(
                "model", model,
                "max_tokens", MAX_TOKENS,
                "system", instructions,
                "messages", List.of(JsonText.object("role", "user", "content", input))));
        String url = baseUrl + (baseUrl.endsWith("/v1") ? "" : "/v1") + "/messages";
        Fetch request = Fetch.post(url, body).with("anthropic-version", VERSION);
        return key.isEmpty() ? request : request.with("x-api-key", key);
    }

    @Override
    public boolean recognises(Data reply) {
        return reply.get("content").isSequence();
    }

    @Override
    public Optional<String> answer(Data reply) {
        // Blocks of other types, such as the model's thinking, may come first.
        String text = reply.get("content").items().stream()
                .filter(block -> block.get("type").text().equals(Optional.of("text")))
                .flatMap(block -> block.get("text").text().stream())
                .collect(Collectors.joining());
        return reply.get("stop_reason").text().filter(COMPLETE::contains).map(complete -> text);
    }
}
