package io.github.llmstxt.remote.model;

import io.github.llmstxt.remote.http.Reply;
import java.util.regex.Pattern;

/** Knows the errors by which servers say that a prompt does not fit the model. They share no status and no code. */
final class Overflow {
    private static final Pattern WORDS = Pattern.compile(
            String.join(
                    "|",
                    // OpenAI
                    "context_length_exceeded",
                    // Anthropic
                    "prompt is too long",
                    "exceed context limit",
                    // llama.cpp, which may send these with status 500
                    "exceed_context_size_error",
                    "exceeds the available context size",
                    "context size has been exceeded",
                    // vLLM, which works out a negative room for the reply where the request sets none
                    "maximum (context|model) length",
                    "too long to fit into the model",
                    "max_tokens must be at least 1, got (0|-)"),
            Pattern.CASE_INSENSITIVE);

    private Overflow() {}

    static boolean isReportedBy(Reply reply) {
        return reply.status() == 413
                || (reply.status() >= 400 && WORDS.matcher(reply.text()).find());
    }
}
