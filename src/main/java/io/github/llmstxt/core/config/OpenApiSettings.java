package io.github.llmstxt.core.config;

import java.util.List;
import java.util.Optional;

/** OpenAPI descriptions, and how much of them to show. */
public record OpenApiSettings(
        @Key("Descriptions that the site's own config does not name.")
        List<Spec> specs,

        @Key("Tags to put first, in this order.") List<String> tagOrder,

        @Key(value = "How many levels of a request's or response's shape to show.", fallback = "4")
        int depth,

        @Key("The `x-` fields of an operation to show, such as `x-cost`.")
        List<String> extensions) {

    public record Spec(
            @Key("The description's file.") String path,

            @Key(
                    "An endpoint's URL relative to the site's, with `{tag}`, `{operationId}`, `{summary}`, `{method}` or `{path}`."
                            + " Add `:slug` to a name for its lower-case, hyphenated form. By default, a pointer into the served file.")
            Optional<String> url) {}
}
