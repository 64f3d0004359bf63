package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.language.markdown.Markup;
import java.util.Locale;

/**
 * How a request satisfies one security scheme.
 *
 * @param place {@code header}, {@code query}, {@code cookie}, {@code user} or {@code certificate}
 */
record Credential(String place, String name, String value) {
    static Credential of(RefNode scheme) {
        String type = scheme.text("type");
        String http = scheme.text("scheme").toLowerCase(Locale.ROOT);
        if (type.equals("apiKey")) {
            return new Credential(scheme.text("in"), scheme.text("name"), "<api-key>");
        }
        if (type.equals("basic") || http.equals("basic")) {
            return new Credential("user", "", "<username>:<password>");
        }
        if (type.equals("mutualTLS")) {
            return new Credential("certificate", "", "<certificate>");
        }
        return new Credential("header", "Authorization", Names.humanize(http.isEmpty() ? "bearer" : http) + " <token>");
    }

    String inWords() {
        return switch (place) {
            case "user" -> "HTTP Basic";
            case "certificate" -> "a client certificate";
            case "header" -> "header " + Markup.code(name + ": " + value);
            default -> (place.equals("query") ? "query parameter " : "cookie ") + Markup.code(name + "=" + value);
        };
    }
}
