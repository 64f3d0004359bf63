package io.github.llmstxt.remote.http;

import io.github.llmstxt.core.finding.Limit;
import java.util.Map;
import java.util.TreeMap;

/**
 * One request.
 *
 * @param json the body of a POST, else empty
 * @param maxBytes how much of the reply's body to read, after decompression
 */
public record Fetch(Method method, String url, Map<String, String> headers, String json, int maxBytes) {
    public enum Method {
        GET,
        HEAD,
        /** Never follows a redirect, so that its headers and body reach no other place. */
        POST
    }

    public static Fetch get(String url) {
        return new Fetch(Method.GET, url, Map.of(), "", Limit.RESPONSE_SIZE.value());
    }

    public static Fetch head(String url) {
        return new Fetch(Method.HEAD, url, Map.of(), "", 0);
    }

    public static Fetch post(String url, String json) {
        return new Fetch(Method.POST, url, Map.of(), json, Limit.RESPONSE_SIZE.value());
    }

    public Fetch with(String header, String value) {
        Map<String, String> all = new TreeMap<>(headers);
        all.put(header, value);
        return new Fetch(method, url, all, json, maxBytes);
    }

    public Fetch upTo(int bytes) {
        return new Fetch(method, url, headers, json, bytes);
    }
}
