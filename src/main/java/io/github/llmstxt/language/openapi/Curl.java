package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.core.text.Quoting;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A curl command for an operation, with its credentials, its required parameters and an example body. */
final class Curl {
    static final String MULTIPART = "multipart/form-data";
    static final String FORM = "application/x-www-form-urlencoded";
    static final String FILE = "@<file>";

    private final List<String> options = new ArrayList<>();
    private final StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    private String path;
    private String bodyNote = "";

    private Curl(String path) {
        this.path = path;
    }

    /** The command as a block of Markdown. */
    static String of(Operation operation, int depthLimit) {
        Curl curl = new Curl(operation.path());
        Map<String, RefNode> schemes = operation.api().securitySchemes();
        operation.security().stream()
                .limit(1)
                .flatMap(requirement -> requirement.data().entries().keySet().stream())
                .flatMap(name -> Stream.ofNullable(schemes.get(name)))
                .map(Credential::of)
                .forEach(credential -> curl.add(credential.place(), credential.name(), credential.value()));
        operation.parameters().stream()
                .filter(parameter ->
                        parameter.isTrue("required") || parameter.text("in").equals("path"))
                .forEach(curl::addParameter);
        operation.requestPayloads().stream()
                .findFirst()
                .ifPresent(payload -> curl.addBody(payload, Examples.of(payload, true, depthLimit)));
        String server = operation.servers().stream()
                .findFirst()
                .map(Server::url)
                .orElse("")
                .replaceFirst("/$", "");
        String base = server.contains("://") || server.startsWith("{") ? server : "<base-url>" + server;
        String method = switch (operation.method()) {
            case "GET" -> "";
            case "HEAD" -> "--head ";
            default -> "-X " + operation.method() + " ";
        };
        curl.options.add(0, "curl " + method + Quoting.shell(base + curl.path + curl.query));
        return Markup.blocks(Markup.fence("bash", String.join(" \\\n  ", curl.options)), curl.bodyNote);
    }

    private void addParameter(RefNode parameter) {
        String name = parameter.text("name");
        String place = parameter.text("in");
        Data example = Examples.given(parameter).or(Examples.named(new Schema(Operation.schemaOf(parameter))));
        Optional<String> value = (example.isSequence() ? example.get(0) : example).nonBlankText();
        add(
                place,
                name,
                value.map(text -> place.equals("header")
                                ? text
                                : Urls.encodePath(text).replace("&", "%26").replace("+", "%2B"))
                        .orElse("<" + name + ">"));
    }

    private void add(String place, String name, String value) {
        switch (place) {
            case "path" -> path = path.replace("{" + name + "}", value);
            case "query" -> query.add(Urls.encodePath(name) + "=" + value);
            case "cookie" -> option("--cookie", name + "=" + value);
            case "user" -> option("--user", value);
            case "certificate" -> option("--cert", value);
            default -> option("-H", name + ": " + value);
        }
    }

    private void addBody(Operation.Payload payload, Data example) {
        boolean multipart = payload.mediaType().startsWith(MULTIPART);
        if (multipart || payload.mediaType().startsWith(FORM)) {
            example.entries()
                    .forEach((name, value) -> option(
                            multipart ? "-F" : "--data-urlencode",
                            name + "=" + value.text().orElseGet(() -> JsonText.compact(value))));
        } else if (payload.isJson()) {
            option("-H", "Content-Type: " + payload.mediaType().replace("*/*", "application/json"));
            JsonExample body = JsonExample.of(example);
            option("-d", body.json());
            bodyNote = body.note();
        } else {
            option("-H", "Content-Type: " + payload.mediaType());
            option("--data-binary", example.text().orElse(FILE));
        }
    }

    private void option(String flag, String value) {
        options.add(flag + " " + Quoting.shell(value));
    }
}
