package io.github.llmstxt.remote.github.fake;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * GitHub's own description of its REST API: {@code generated/api.github.com.json} of the npm package
 * {@code @octokit/openapi}, at the path in {@code GITHUB_OPENAPI}.
 */
public final class OpenApiDescription {
    private static final Optional<OpenApiDescription> GIVEN = Optional.ofNullable(System.getenv("GITHUB_OPENAPI"))
            .filter(path -> !path.isEmpty())
            .map(OpenApiDescription::new);

    private final JsonNode document;
    private final Map<Pattern, JsonNode> operations = new LinkedHashMap<>();
    private final Map<Pattern, Schema> schemas = new ConcurrentHashMap<>();

    private OpenApiDescription(String file) {
        try {
            document = new ObjectMapper().readTree(new File(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        document.path("paths").properties().stream()
                // As in any router, `issues/comments/{id}` comes before `issues/{number}/{rest}`.
                .sorted(Comparator.comparing(path -> path.getKey().split("\\{").length))
                .forEach(path -> path.getValue().properties().forEach(method -> {
                    String route =
                            path.getKey().replaceAll("\\{(ref|basehead)}", ".+").replaceAll("\\{[^}]+}", "[^/]+");
                    operations.put(
                            Pattern.compile(method.getKey().toUpperCase(Locale.ROOT) + " " + route), method.getValue());
                }));
    }

    public static Optional<OpenApiDescription> ifGiven() {
        return GIVEN;
    }

    /** Fails unless the route, each query parameter and each member of the body are documented, and the body valid. */
    public void check(Call call) {
        Pattern route = operations.keySet().stream()
                .filter(pattern -> pattern.matcher(call.toString()).matches())
                .findFirst()
                .orElseThrow(() -> new AssertionError(call + " is no documented route"));
        JsonNode operation = operations.get(route);
        List<String> parameters = operation
                .path("parameters")
                .valueStream()
                .map(parameter -> parameter.has("$ref")
                        ? document.at(parameter.get("$ref").asText().substring(1))
                        : parameter)
                .map(parameter -> parameter.path("name").asText())
                .toList();
        assertThat(call.query().keySet()).as("the query of %s", call).allMatch(parameters::contains);
        JsonNode body = operation.at("/requestBody/content/application~1json/schema");
        if (body.isMissingNode()) {
            assertThat(call.body()).as("the body of %s", call).isEmpty();
        } else {
            Schema schema = schemas.computeIfAbsent(
                    route,
                    key -> SchemaRegistry.withDialect(Dialects.getOpenApi30()).getSchema(closed(body.deepCopy())));
            assertThat(schema.validate(call.body())).as("the body of %s", call).isEmpty();
        }
    }

    /** GitHub ignores a misspelt member, which would hide the mistake. */
    private static JsonNode closed(JsonNode schema) {
        schema.forEach(OpenApiDescription::closed);
        if (schema instanceof ObjectNode object && object.has("properties")) {
            object.put("additionalProperties", false);
        }
        return schema;
    }
}
