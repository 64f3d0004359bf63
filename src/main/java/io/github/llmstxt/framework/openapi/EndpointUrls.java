package io.github.llmstxt.framework.openapi;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.openapi.Operation;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The config's pattern for an endpoint's URL, such as {@code api/{tag:slug}#{operationId}}. */
final class EndpointUrls {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}:]*)(:slug)?}");

    private EndpointUrls() {}

    static Route route(String pattern, Operation operation) {
        String[] parts = pattern.split("#", 2);
        return new Route(fill(parts[0], operation), parts.length > 1 ? fill(parts[1], operation) : "");
    }

    /** The JSON pointer to the operation in its served file. */
    static Route pointer(String filePath, Operation operation) {
        String path = operation.path().replace("~", "~0").replace("/", "~1");
        return new Route(
                filePath,
                (operation.webhook() ? "/webhooks/" : "/paths/") + path + "/"
                        + operation.method().toLowerCase(Locale.ROOT));
    }

    private static String fill(String pattern, Operation operation) {
        return PLACEHOLDER.matcher(pattern).replaceAll(match -> {
            String value = value(match.group(1), operation);
            return Matcher.quoteReplacement(
                    match.group(2) == null ? value : Names.slug(value.replaceAll("(?<=[a-z0-9])(?=[A-Z])", " ")));
        });
    }

    private static String value(String name, Operation operation) {
        return switch (name) {
            case "tag" -> operation.tag().isEmpty() ? "default" : operation.tag();
            case "operationId" ->
                operation.node().has(name) ? operation.node().text(name) : Names.slug(operation.signature());
            case "summary" -> operation.title();
            case "method" -> operation.method().toLowerCase(Locale.ROOT);
            case "path" -> operation.path().replaceFirst("^/", "");
            default ->
                throw new InputException("`openapi.specs` has a `url` with {" + name
                        + "}. Use {tag}, {operationId}, {summary}, {method} or {path}.");
        };
    }
}
