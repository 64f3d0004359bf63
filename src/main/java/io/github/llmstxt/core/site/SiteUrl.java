package io.github.llmstxt.core.site;

import io.github.llmstxt.core.text.Urls;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The address of a site's home.
 *
 * @param origin such as {@code https://x.example}; empty for a repository with no site, whose links are relative
 * @param basePath not percent-encoded; starts and ends with a slash
 */
public record SiteUrl(String origin, String basePath) {
    public static final SiteUrl NONE = new SiteUrl("", "/");

    private static final String STAND_IN = "https://site-url.invalid";
    private static final Pattern HOST = Pattern.compile("(?:[^:\\[]++|\\[[\\da-f:.]++])(?::\\d++)?");
    private static final Pattern LOCAL =
            Pattern.compile("https?://(?:localhost|127\\.0\\.0\\.1|0\\.0\\.0\\.0|\\[::1])(?::\\d++)?");

    public SiteUrl {
        basePath = Urls.resolvePath("/", basePath + "/");
    }

    /** Empty unless the text is an HTTP or HTTPS URL with a host. */
    public static Optional<SiteUrl> parse(String text) {
        String url = text.strip();
        if (!Urls.isHttp(url)) {
            return Optional.empty();
        }
        url = url.substring(0, Urls.pathEnd(url));
        int host = url.indexOf("//") + 2;
        int slash = (url + "/").indexOf('/', host);
        String origin = url.substring(0, slash).toLowerCase(Locale.ROOT);
        if (!HOST.matcher(origin).region(host, origin.length()).matches()
                || !Urls.escapeForMarkdown(origin).equals(origin)) {
            return Optional.empty();
        }
        return Optional.of(new SiteUrl(origin, Urls.decode(url.substring(slash))));
    }

    /** Stands in for a URL that nobody stated, so that routes can still be worked out. It is never shown or written. */
    public static SiteUrl unknown(String basePath) {
        return new SiteUrl(STAND_IN, basePath);
    }

    public boolean isUnknown() {
        return origin.equals(STAND_IN);
    }

    /** Whether it is a development server's address, which configs fall back on when no variable is set. */
    public static boolean isLocal(String text) {
        return parse(text).filter(url -> LOCAL.matcher(url.origin).matches()).isPresent();
    }

    public boolean isNone() {
        return origin.isEmpty();
    }

    public SiteUrl withBasePath(String path) {
        return new SiteUrl(origin, path);
    }

    /** With the port, if the origin has one. */
    public String host() {
        return origin.substring(origin.lastIndexOf('/') + 1);
    }

    /** Whether the two hosts differ by {@code www.} alone, so that one nearly always redirects to the other. */
    public boolean isTwinOf(SiteUrl other) {
        return host().equals("www." + other.host()) || other.host().equals("www." + host());
    }

    /** The URL of a page. */
    public String resolve(Route route) {
        return resolve(route.path()) + (route.fragment().isEmpty() ? "" : "#" + Urls.encodePath(route.fragment()));
    }

    /** The URL of a decoded path below the site's base. */
    public String resolve(String path) {
        return isNone() ? Urls.encodePath(path) : origin + Urls.encodePath(basePath + path);
    }

    /** The route that a URL names, less query and fragment, if it lies below the site's base. */
    public Optional<Route> routeOf(String url) {
        String bare = url.substring(0, Urls.pathEnd(url));
        if (isNone()) {
            boolean relative = !bare.isEmpty() && !Urls.hasScheme(bare) && !bare.startsWith("//");
            return relative ? Optional.of(Route.of(Urls.decode(bare))) : Optional.empty();
        }
        if (!bare.regionMatches(true, 0, origin, 0, origin.length())) {
            return Optional.empty();
        }
        String path = Urls.decode(bare.substring(origin.length()));
        if (!(path + "/").startsWith(basePath)) {
            return Optional.empty();
        }
        return Optional.of(Route.of(path.substring(Math.min(path.length(), basePath.length()))));
    }

    @Override
    public String toString() {
        return resolve("");
    }
}
