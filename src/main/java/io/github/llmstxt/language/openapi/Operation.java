package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.language.markdown.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One method of one path, read alike from OpenAPI 3 and Swagger 2. */
public record Operation(
        ApiDescription api, String method, String path, boolean webhook, RefNode pathItem, RefNode node) {
    /** A request's or a response's content in one media type. The example may be absent. */
    record Payload(String mediaType, RefNode schema, Data example) {
        boolean isJson() {
            return mediaType.contains("json") || mediaType.equals("*/*");
        }
    }

    /** Such as {@code GET /pets}. */
    public String signature() {
        return method + " " + path;
    }

    public String summary() {
        return node.text("summary");
    }

    public String title() {
        return summary().isBlank() ? signature() : summary();
    }

    /** The first tag, or empty. */
    public String tag() {
        return node.data().get("tags").get(0).text().orElse("");
    }

    /** For the index: the signature, and the first sentence of the purpose. */
    public String description() {
        return signature()
                + Document.of(purpose().text("description"))
                        .firstSentence()
                        .map(sentence -> ". " + sentence)
                        .orElse("");
    }

    RefNode purpose() {
        return node.has("description") ? node : pathItem;
    }

    List<Server> servers() {
        return Server.of(node.has("servers") ? node : pathItem, api.root());
    }

    /** The alternatives, each a mapping from scheme to scopes. */
    List<RefNode> security() {
        return node.get("security").or(api.root().get("security")).items();
    }

    /** Those outside the body, the path's own included. */
    List<RefNode> parameters() {
        return declaredParameters()
                .filter(parameter -> !List.of("body", "formData").contains(parameter.text("in")))
                .toList();
    }

    Stream<RefNode> declaredParameters() {
        Map<String, RefNode> byKey = new LinkedHashMap<>();
        Stream.concat(pathItem.get("parameters").items().stream(), node.get("parameters").items().stream())
                .filter(parameter -> parameter.has("name"))
                .forEach(parameter -> byKey.put(parameter.text("in") + " " + parameter.text("name"), parameter));
        return byKey.values().stream();
    }

    /** Swagger 2 writes a parameter's type on the parameter itself. */
    static RefNode schemaOf(RefNode parameter) {
        return parameter.get("content").entries().values().stream()
                .findFirst()
                .orElse(parameter)
                .get("schema")
                .or(parameter);
    }

    /** What describes the body and says whether it is required. */
    RefNode requestBody() {
        return declaredParameters()
                .filter(parameter -> parameter.text("in").equals("body"))
                .findFirst()
                .orElseGet(() -> node.get("requestBody"));
    }

    /** JSON comes first. */
    List<Payload> requestPayloads() {
        List<RefNode> fields = declaredParameters()
                .filter(parameter -> parameter.text("in").equals("formData"))
                .toList();
        return fields.isEmpty() ? payloads(requestBody(), "consumes") : List.of(form(fields));
    }

    Map<String, RefNode> responses() {
        Map<String, RefNode> responses = node.get("responses").entries();
        responses.keySet().removeIf(status -> status.startsWith("x-"));
        return responses;
    }

    Optional<Payload> payload(RefNode response) {
        return payloads(response, "produces").stream().findFirst();
    }

    private List<Payload> payloads(RefNode message, String swaggerKey) {
        List<Payload> payloads = new ArrayList<>();
        message.get("content")
                .entries()
                .forEach((type, media) -> payloads.add(new Payload(type, media.get("schema"), Examples.given(media))));
        if (message.has("schema") || message.has("examples")) {
            List<String> types = node.data()
                    .get(swaggerKey)
                    .or(api.root().data().get(swaggerKey))
                    .texts();
            for (String type : types.isEmpty() ? List.of("application/json") : types) {
                payloads.add(new Payload(
                        type,
                        message.get("schema"),
                        message.data().get("examples").get(type)));
            }
        }
        payloads.sort(Comparator.comparing(payload -> !payload.isJson()));
        return payloads;
    }

    private Payload form(List<RefNode> fields) {
        Map<String, Data> properties = new LinkedHashMap<>();
        fields.forEach(field -> properties.put(field.text("name"), field.data()));
        List<Data> required = fields.stream()
                .filter(field -> field.isTrue("required"))
                .map(field -> field.data().get("name"))
                .toList();
        boolean multipart = fields.stream().anyMatch(field -> field.text("type").equals("file"))
                || node.data().get("consumes").texts().contains(Curl.MULTIPART);
        Data schema = Data.of(Map.of("properties", Data.of(properties), "required", Data.of(required)));
        return new Payload(multipart ? Curl.MULTIPART : Curl.FORM, node.child(schema), Data.ABSENT);
    }
}
