package io.github.llmstxt.language.openapi;

import java.util.List;
import java.util.Map;

/** A base URL, with its variables at their defaults. */
record Server(String url, String description) {
    /** The servers that a part of the description declares, else those of the whole. */
    static List<Server> of(RefNode part, RefNode root) {
        if (root.has("swagger")) {
            List<String> schemes = root.data().get("schemes").texts();
            String scheme = schemes.isEmpty() || schemes.contains("https") ? "https" : schemes.get(0);
            String url = (root.has("host") ? scheme + "://" + root.text("host") : "") + root.text("basePath");
            return url.isEmpty() ? List.of() : List.of(new Server(url, ""));
        }
        return part.get("servers").or(root.get("servers")).items().stream()
                .map(Server::of)
                .toList();
    }

    private static Server of(RefNode server) {
        String url = server.text("url");
        for (Map.Entry<String, RefNode> variable :
                server.get("variables").entries().entrySet()) {
            String value = variable.getValue().text("default");
            url = value.isEmpty() || value.contains("{") ? url : url.replace("{" + variable.getKey() + "}", value);
        }
        return new Server(url, server.text("description"));
    }
}
