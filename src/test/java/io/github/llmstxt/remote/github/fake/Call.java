package io.github.llmstxt.remote.github.fake;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** A request that the fake received. The path is decoded, and starts after the API's root. */
public record Call(String method, String path, Map<String, String> query, JsonNode body, String accept) {
    public boolean isWrite() {
        return !method.equals("GET");
    }

    /** Whether the method and path end like the pattern, such as {@code POST .*comments}. */
    public boolean matches(String pattern) {
        return (method + " " + path).matches(pattern);
    }

    String text(String member) {
        return body.path(member).asText();
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
