package io.github.llmstxt.remote.model;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.remote.http.Fetch;
import java.util.Optional;

/** One provider's wire format for a single question and its answer. */
interface ChatApi {
    String defaultBaseUrl();

    /** The key may be empty, for a server that needs none. */
    Fetch request(String baseUrl, String key, String model, String instructions, String input);

    /** Whether a successful reply has this API's shape at all. */
    boolean recognises(Data reply);

    /** The model's text, unless it refused or was cut off. */
    Optional<String> answer(Data reply);
}
