package io.github.llmstxt.framework.mintlify;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.openapi.Operation;
import java.util.Locale;

/** Where Mintlify serves the page that it makes for an operation. */
final class EndpointRoutes {
    static final String DEFAULT_DIRECTORY = "api-reference";

    private EndpointRoutes() {}

    static String path(Operation operation, String directory) {
        String href = operation.node().get("x-mint").text("href");
        String name = !operation.summary().isEmpty()
                ? fileName(operation.summary())
                : (operation.webhook() ? "" : operation.method() + "-") + fileName(operation.path());
        String path = href.isEmpty()
                ? directory + "/" + fileName(operation.tag()) + "/" + name
                : RepoPath.of(href).sibling(RepoPath.of(href).stem()).value();
        return RepoPath.of(path).value().toLowerCase(Locale.ROOT);
    }

    /** The order matters: hyphens are trimmed before slashes go, and pairs of them are halved only once. */
    private static String fileName(String text) {
        return text.replace(' ', '-')
                .replaceAll("\\{[^{}\\n]*}", "-")
                .replaceFirst("^-", "")
                .replaceFirst("-\\z", "")
                .replaceAll("[{}(),.'\\n/]", "")
                .replace("--", "-");
    }
}
