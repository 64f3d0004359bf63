package io.github.llmstxt.language.openapi;

import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a caller must know before any endpoint: what the API is, where it is, and how to authenticate. */
final class Orientation {
    private Orientation() {}

    static String of(ApiDescription api, Prose prose) {
        RefNode info = api.root().get("info");
        String servers = Server.of(api.root(), api.root()).stream()
                .map(server -> Markup.item(
                        "-", Prose.labelled(Markup.code(server.url()), InlineText.of(server.description()))))
                .collect(Collectors.joining("\n"));
        String schemes = api.securitySchemes().entrySet().stream()
                .map(scheme -> Markup.item(
                        "-", Prose.labelled(scheme(scheme.getKey(), scheme.getValue()), prose.of(scheme.getValue()))))
                .collect(Collectors.joining("\n"));
        String about = Markup.blocks(
                prose.of(info),
                servers.isEmpty() ? "" : "Servers:\n\n" + servers,
                schemes.isEmpty() ? "" : "Authentication:\n\n" + schemes);
        String version = info.text("version").isBlank() ? "" : " (version " + info.text("version") + ")";
        return about.isEmpty() ? "" : Markup.blocks("## About " + InlineText.of(api.title() + version), about);
    }

    private static String scheme(String name, RefNode scheme) {
        Set<String> facts = new LinkedHashSet<>(List.of(Credential.of(scheme).inWords()));
        List<RefNode> flows = new ArrayList<>(List.of(scheme));
        flows.addAll(scheme.get("flows").entries().values());
        for (RefNode flow : flows) {
            addUrl(facts, "OAuth 2 authorization at ", flow.text("authorizationUrl"));
            addUrl(facts, "OAuth 2 tokens from ", flow.text("tokenUrl"));
            addUrl(facts, "OpenID Connect at ", flow.text("openIdConnectUrl"));
        }
        return Markup.code(name) + " (" + String.join("; ", facts) + ")";
    }

    private static void addUrl(Set<String> facts, String label, String url) {
        if (!url.isEmpty()) {
            facts.add(label + Markup.code(url));
        }
    }
}
