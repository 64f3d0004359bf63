package io.github.llmstxt.remote.model;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.remote.http.Fetch;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** OpenAI's Chat Completions API, in the part that compatible servers share. */
final class OpenAiApi implements ChatApi {
    private static final Set<String> INCOMPLETE = Set.of("length", "content_filter");

    @Override
    public String defaultBaseUrl() {
        return "https://api.openai.com/v1";
    }

    @Override
    public Fetch request(String baseUrl, String key, String model, String instructions, String input) {
        // No token limit: some models refuse `max_tokens`, and some servers do not know its successor.
        String body = JsonText.of(JsonText.object(
                "model",
                model,
                "messages",
                List.of(
                        JsonText.object("role", "system", "content", instructions),
                        JsonText.object("role", "user", "content", input))));
        Fetch request = Fetch.post(baseUrl + "/chat/completions", body);
        return key.isEmpty() ? request : request.with("Authorization", "Bearer " + key);
    }

    @Override
    public boolean recognises(Data reply) {
        return reply.get("choices").isSequence();
    }

    @Override
    public Optional<String> answer(Data reply) {
        Data choice = reply.get("choices").get(0);
        boolean complete =
                !INCOMPLETE.contains(choice.get("finish_reason").text().orElse(""));
        return choice.get("message").get("content").text().filter(text -> complete);
    }
}
