package io.github.llmstxt.remote.github;

import java.util.regex.Pattern;

/**
 * Where a repository is, and the token for it.
 *
 * @param apiUrl the REST root, which on GitHub Enterprise Server ends in {@code /api/v3}
 * @param repository {@code owner/name}
 * @param token empty to read a public repository anonymously
 */
public record Access(String apiUrl, String repository, String token, Proxies proxies) {
    /** The text with the token taken out, since an error page may quote the request. */
    String redact(String text) {
        return token.isEmpty() ? text : text.replaceAll("(?<!\\w)" + Pattern.quote(token) + "(?!\\w)", "***");
    }

    @Override
    public String toString() {
        return repository + " at " + apiUrl;
    }
}
