package io.github.llmstxt.remote.github.fake;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An answer. The body is bytes, or a value to be written as JSON. Thrown, it ends a route early. */
public final class Answer extends RuntimeException {
    final int status;
    final transient Object body;
    final Map<String, String> headers = new HashMap<>();

    public Answer(int status, Object body) {
        super(null, null, false, false);
        this.status = status;
        this.body = body;
    }

    public static Answer error(int status, String message) {
        return new Answer(status, Map.of("message", message));
    }

    static Answer invalid(String detail) {
        return new Answer(422, Map.of("message", "Validation Failed", "errors", List.of(Map.of("message", detail))));
    }

    static void require(boolean condition, Answer otherwise) {
        if (!condition) {
            throw otherwise;
        }
    }

    public Answer header(String name, Object value) {
        headers.put(name, value.toString());
        return this;
    }
}
