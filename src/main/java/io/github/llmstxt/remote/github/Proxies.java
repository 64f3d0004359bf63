package io.github.llmstxt.remote.github;

import io.github.llmstxt.core.finding.InputException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;

/** The proxy that a self-hosted runner names in {@code https_proxy}, {@code http_proxy} and {@code no_proxy}. */
public final class Proxies {
    private static final String AUTHORIZATION = "Proxy-Authorization";

    private final Map<String, String> environment;

    public Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Sends the client's requests, all of which are for {@code target}'s host, through its proxy if it has one. */
    OkHttpClient.Builder route(OkHttpClient.Builder client, HttpUrl target) {
        Optional<HttpUrl> found = proxyFor(target);
        if (found.isEmpty()) {
            return client;
        }
        HttpUrl proxy = found.get();
        String credentials = Credentials.basic(proxy.username(), proxy.password(), StandardCharsets.UTF_8);
        return client.proxy(new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.host(), proxy.port())))
                .proxyAuthenticator((route, refusal) ->
                        proxy.username().isEmpty() || refusal.request().header(AUTHORIZATION) != null
                                ? null
                                : refusal.request()
                                        .newBuilder()
                                        .header(AUTHORIZATION, credentials)
                                        .build());
    }

    Optional<HttpUrl> proxyFor(HttpUrl target) {
        String name = target.scheme() + "_proxy";
        String written = variable(name);
        if (written.isEmpty()
                || Stream.of(variable("no_proxy").split("[,\\s]+")).anyMatch(entry -> exempts(entry, target))) {
            return Optional.empty();
        }
        HttpUrl proxy = HttpUrl.parse(written.contains("://") ? written : "http://" + written);
        if (proxy == null || proxy.isHttps()) {
            // The value may hold a password, so it is not quoted.
            throw new InputException(name + " names no plain HTTP proxy. Write it as in http://proxy.example:8080, or"
                    + " add " + target.host() + " to no_proxy.");
        }
        return Optional.of(proxy);
    }

    /** An entry is {@code *}, or a host that stands for its subdomains too, with or without a port. */
    private static boolean exempts(String entry, HttpUrl target) {
        String suffix = "." + entry.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", "");
        String host = "." + target.host();
        return entry.equals("*") || host.endsWith(suffix) || (host + ":" + target.port()).endsWith(suffix);
    }

    /** The name in lower case wins, as it does for the runner itself. */
    private String variable(String name) {
        String value = environment.getOrDefault(name, "").strip();
        return value.isEmpty()
                ? environment.getOrDefault(name.toUpperCase(Locale.ROOT), "").strip()
                : value;
    }
}
