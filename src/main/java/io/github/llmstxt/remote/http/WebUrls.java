package io.github.llmstxt.remote.http;

import java.util.Optional;
import okhttp3.HttpUrl;

/** URLs as the client reads them, which is as browsers do. */
public final class WebUrls {
    private WebUrls() {}

    /** The absolute URL that a link leads to, less its fragment. Empty unless it is HTTP or HTTPS. */
    public static Optional<String> resolve(String base, String link) {
        HttpUrl from = HttpUrl.parse(base);
        return Optional.ofNullable(from == null ? HttpUrl.parse(link) : from.resolve(link))
                .map(url -> url.newBuilder().fragment(null).build().toString());
    }

    public static Optional<String> host(String url) {
        return Optional.ofNullable(HttpUrl.parse(url)).map(HttpUrl::host);
    }

    public static boolean sameHost(String one, String other) {
        return host(one).equals(host(other));
    }

    /** The encoded path, from its first slash. */
    public static String path(String url) {
        HttpUrl parsed = HttpUrl.parse(url);
        return parsed == null ? "/" : parsed.encodedPath();
    }
}
