package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.config.OpenApiSettings;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes one operation as Markdown. */
final class EndpointWriter {
    private final Operation operation;
    private final OpenApiSettings settings;
    private final Prose prose;
    private final ShapeWriter shapes;

    EndpointWriter(Operation operation, OpenApiSettings settings, Prose prose, ShapeWriter shapes) {
        this.operation = operation;
        this.settings = settings;
        this.prose = prose;
        this.shapes = shapes;
    }

    String write() {
        String title = operation.summary().isBlank() ? "" : ": " + InlineText.of(operation.summary());
        return Markup.blocks(
                "## " + Markup.code(operation.signature()) + title,
                operation.node().isTrue("deprecated") ? "> [!WARNING]\n> This endpoint is deprecated." : "",
                operation.webhook() ? "This is a webhook: the API sends this request to you." : "",
                prose.of(operation.purpose()),
                facts(),
                section(
                        "Parameters",
                        operation.parameters().stream().map(shapes::parameter).collect(Collectors.joining("\n"))),
                section("Request body", requestBody()),
                section(
                        "Example request",
                        operation.webhook() ? webhookExample() : Curl.of(operation, settings.depth())),
                section("Responses", responses()));
    }

    private static String section(String title, String body) {
        return body.isEmpty() ? "" : "### " + title + "\n\n" + body;
    }

    private String facts() {
        List<String> facts = new ArrayList<>();
        if (!operation.security().isEmpty()) {
            facts.add("Authentication: "
                    + operation.security().stream()
                            .map(this::requirement)
                            .distinct()
                            .collect(Collectors.joining(", or ")));
        }
        for (String chosen : settings.extensions()) {
            String name = chosen.startsWith("x-") ? chosen : "x-" + chosen;
            Data value = operation
                    .node()
                    .get(name)
                    .or(operation.pathItem().get(name))
                    .data();
            if (!value.isAbsent()) {
                facts.add(InlineText.of(Names.humanize(name.substring(2))) + ": "
                        + value.text().map(InlineText::of).orElseGet(() -> Markup.code(JsonText.compact(value))));
            }
        }
        String more = operation.node().get("externalDocs").text("url");
        if (Urls.isHttp(more)) {
            facts.add("More: <" + Urls.escapeForMarkdown(more) + ">");
        }
        return facts.stream().map(fact -> Markup.item("-", fact)).collect(Collectors.joining("\n"));
    }

    private String requirement(RefNode requirement) {
        Map<String, RefNode> schemes = operation.api().securitySchemes();
        StringJoiner all = new StringJoiner(" and ").setEmptyValue("none");
        requirement.data().entries().forEach((name, scopes) -> {
            RefNode scheme = schemes.get(name);
            String needed = scopes.texts().stream().map(Markup::code).collect(Collectors.joining(", "));
            all.add((scheme == null ? Markup.code(name) : Credential.of(scheme).inWords())
                    + (needed.isEmpty() ? "" : " (scopes: " + needed + ")"));
        });
        return all.toString();
    }

    private String requestBody() {
        List<Operation.Payload> payloads = operation.requestPayloads();
        if (payloads.isEmpty()) {
            return prose.of(operation.requestBody());
        }
        String types = payloads.stream()
                .map(payload -> Markup.code(payload.mediaType()))
                .collect(Collectors.joining(" or "));
        return Markup.blocks(
                (operation.requestBody().isTrue("required") ? "Required, as " : "As ") + types + ".",
                prose.of(operation.requestBody()),
                shape(payloads.get(0)));
    }

    private String webhookExample() {
        return operation.requestPayloads().stream()
                .findFirst()
                .map(this::example)
                .orElse("");
    }

    /** An example is made up only for the first success; an error's is shown if the description gives one. */
    private String responses() {
        List<String> blocks = new ArrayList<>();
        boolean exemplified = false;
        for (Map.Entry<String, RefNode> response : operation.responses().entrySet()) {
            Optional<Operation.Payload> payload = operation.payload(response.getValue());
            String type = payload.map(body -> " (" + Markup.code(body.mediaType()) + ")")
                    .orElse("");
            blocks.add(Prose.labelled(
                    "**" + InlineText.of(response.getKey()) + "**" + type, prose.of(response.getValue())));
            blocks.add(headers(response.getValue()));
            if (payload.isPresent()) {
                boolean first = !exemplified && OperationChecks.isSuccess(response.getKey());
                blocks.add(shape(payload.get()));
                blocks.add(first || !payload.get().example().isAbsent() ? example(payload.get()) : "");
                exemplified |= first;
            }
        }
        return Markup.blocks(blocks.toArray(String[]::new));
    }

    private String headers(RefNode response) {
        return response.get("headers").entries().entrySet().stream()
                .map(header -> Markup.item(
                        "-", Prose.labelled("Header " + Markup.code(header.getKey()), prose.of(header.getValue()))))
                .collect(Collectors.joining("\n"));
    }

    private String shape(Operation.Payload payload) {
        return payload.schema().data().entries().isEmpty() ? "" : shapes.describe(payload.schema());
    }

    private String example(Operation.Payload payload) {
        if (!payload.isJson()) {
            return payload.example().text().map(text -> Markup.fence("", text)).orElse("");
        }
        boolean known = !payload.example().isAbsent()
                || !payload.schema().data().entries().isEmpty();
        if (!known) {
            return "";
        }
        JsonExample example = JsonExample.of(Examples.of(payload, false, settings.depth()));
        return Markup.blocks(Markup.fence("json", example.json()), example.note());
    }
}
