package io.github.llmstxt.remote.github;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A git commit. {@code author} is the name. */
public record Commit(String sha, String tree, List<String> parents, String message, String author) {
    static Commit of(JsonNode json) {
        return of(json, json);
    }

    /** Outside the Git Data API, GitHub nests a commit's details. */
    static Commit of(JsonNode json, JsonNode details) {
        return new Commit(
                json.path("sha").asText(),
                details.path("tree").path("sha").asText(),
                json.path("parents").findValuesAsText("sha"),
                details.path("message").asText(),
                details.path("author").path("name").asText());
    }

    /** Whether it was made with a workflow's own token, whose pushes start no other workflow. */
    public boolean isByDefaultToken() {
        return author.equals("github-actions[bot]");
    }
}
