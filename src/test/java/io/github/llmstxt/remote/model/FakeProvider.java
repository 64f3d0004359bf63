package io.github.llmstxt.remote.model;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.remote.http.LoopbackServer;
import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import io.github.llmstxt.remote.http.LoopbackServer.Call;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Anthropic's Messages API and OpenAI's Chat Completions API on loopback, in the shapes that the providers document. */
public final class FakeProvider implements AutoCloseable {
    public static final String KEY = "made-up-key";

    public final LoopbackServer server =
            new LoopbackServer().on("/v1/messages", this::anthropic).on("/v1/chat/completions", this::openAi);
    /** What the model was shown, request by request. */
    public final List<Data> inputs = new CopyOnWriteArrayList<>();
    /** Sent, one for each request, before the model is asked again. */
    public final Queue<Answer> failures = new ConcurrentLinkedQueue<>();
    /** A reply to more items than this is cut off. */
    volatile int mostItems = Integer.MAX_VALUE;

    private volatile Function<Data, String> model = each(item ->
            Map.of("description", "All about " + item.get("title").text().orElse("it") + "."));

    /** A model that gives these fields for each item. */
    public static Function<Data, String> each(Function<Data, Map<String, Object>> fields) {
        return input -> JsonText.of(Map.of(
                "answers",
                input.get("items").items().stream()
                        .map(item -> {
                            Map<String, Object> answer = JsonText.object(
                                    "id", Integer.valueOf(item.get("id").text().orElseThrow()));
                            answer.putAll(fields.apply(item));
                            return answer;
                        })
                        .toList()));
    }

    public static Answer anthropicError(int status, String type, String message) {
        return json("type", "error", "error", Map.of("type", type, "message", message), "request_id", "req_1")
                .withStatus(status);
    }

    static Answer openAiError(int status, String code, String message) {
        return json(
                        "error",
                        JsonText.object(
                                "message",
                                message,
                                "type",
                                "invalid_request_error",
                                "param",
                                Optional.empty(),
                                "code",
                                code))
                .withStatus(status);
    }

    static Answer json(Object... keysAndValues) {
        return Answer.of("application/json", JsonText.of(JsonText.object(keysAndValues)));
    }

    public String url() {
        return server.url("/v1");
    }

    public void replyWith(Function<Data, String> value) {
        model = value;
    }

    @Override
    public void close() {
        server.close();
    }

    private Answer anthropic(Call call) {
        Data request = Json.parse(call.body(), "request", 1);
        if (!call.header("x-api-key").equals(KEY)) {
            return anthropicError(401, "authentication_error", "invalid x-api-key");
        }
        if (!call.header("anthropic-version").equals("2023-06-01")
                || request.get("max_tokens").number().isEmpty()
                || !isWellFormed(call, request, "user")) {
            return anthropicError(400, "invalid_request_error", "a required field is missing");
        }
        return answer(
                request,
                (text, cut) -> json(
                        "type",
                        "message",
                        "role",
                        "assistant",
                        "content",
                        List.of(Map.of("type", "thinking", "thinking", "Hm."), Map.of("type", "text", "text", text)),
                        "stop_reason",
                        cut ? "max_tokens" : "end_turn"));
    }

    private Answer openAi(Call call) {
        Data request = Json.parse(call.body(), "request", 1);
        if (!call.header("Authorization").equals("Bearer " + KEY)) {
            return openAiError(
                    401,
                    "invalid_api_key",
                    "Incorrect API key provided: "
                            + call.header("Authorization").replace("Bearer ", ""));
        }
        if (!isWellFormed(call, request, "system")) {
            return openAiError(400, "missing_required_parameter", "a required field is missing");
        }
        return answer(
                request,
                (text, cut) -> json(
                        "object",
                        "chat.completion",
                        "choices",
                        List.of(Map.of(
                                "index",
                                0,
                                "message",
                                Map.of("role", "assistant", "content", text),
                                "finish_reason",
                                cut ? "length" : "stop"))));
    }

    private static boolean isWellFormed(Call call, Data request, String firstRole) {
        return call.method().equals("POST")
                && call.header("Content-Type").equals("application/json")
                && request.get("model").nonBlankText().isPresent()
                && request.get("messages").get(0).get("role").text().equals(Optional.of(firstRole));
    }

    private Answer answer(Data request, BiFunction<String, Boolean, Answer> envelope) {
        Answer failure = failures.poll();
        if (failure != null) {
            return failure;
        }
        List<Data> messages = request.get("messages").items();
        Data input = Json.parse(
                messages.get(messages.size() - 1).get("content").text().orElseThrow(), "input", 1);
        inputs.add(input);
        return envelope.apply(model.apply(input), input.get("items").items().size() > mostItems);
    }
}
