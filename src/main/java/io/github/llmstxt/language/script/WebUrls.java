package io.github.llmstxt.language.script;

import io.github.llmstxt.core.text.Urls;
import java.util.regex.Pattern;

/** The {@code URL} class. */
final class WebUrls {
    private static final Pattern UNSAFE_IN_PATH = Pattern.compile("[^!-~]++|[\"<>`{}]");

    private WebUrls() {}

    static Value parse(String reference, String base, int line) {
        String url = Urls.hasScheme(reference) ? reference : base;
        int host = url.indexOf("://") + "://".length();
        int pathEnd = Urls.pathEnd(url);
        if (!Urls.hasScheme(url) || host != url.indexOf(':') + "://".length()) {
            return new Value.Unknown("a URL with no host", line);
        }
        int pathStart = Math.min(pathEnd, (url + "/").indexOf('/', host));
        String origin = url.substring(0, pathStart);
        String path = Urls.resolvePath("/", url.substring(pathStart, pathEnd));
        if (!Urls.hasScheme(reference)) {
            path = Urls.resolvePath(path, reference.substring(0, Urls.pathEnd(reference)));
        }
        path = UNSAFE_IN_PATH
                .matcher(path.replaceAll("[\t\n\r]", ""))
                .replaceAll(unsafe -> Urls.encodeComponent(unsafe.group(), ""));
        String authority = origin.substring(host);
        return new Value.Obj(Value.Obj.Kind.ADDRESS, line)
                .with("href", new Value.Str(origin + path + reference.substring(Urls.pathEnd(reference)), line))
                .with("origin", new Value.Str(origin, line))
                .with("protocol", Value.of(url.substring(0, host - "//".length())))
                .with("host", Value.of(authority))
                .with("hostname", Value.of(authority.split(":", -1)[0]))
                .with("pathname", new Value.Str(path, line));
    }
}
