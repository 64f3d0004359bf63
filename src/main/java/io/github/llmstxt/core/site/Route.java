package io.github.llmstxt.core.site;

import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.core.text.Urls;
import java.util.List;

/**
 * Where a page is served, relative to the site's URL and not percent-encoded: {@code ""}, {@code guide/},
 * {@code docs/a}, {@code why.html}. A leading slash is dropped.
 *
 * @param fragment for an entry that is only part of a page, such as one endpoint; else empty
 */
public record Route(String path, String fragment) implements Comparable<Route> {
    public static final Route HOME = Route.of("");

    public Route {
        path = Urls.resolvePath("/", path).substring(1);
    }

    public static Route of(String path) {
        return new Route(path, "");
    }

    /** The path of the page's Markdown, relative to the site's URL and to the output folder. */
    public String markdownPath() {
        String page;
        if (path.isEmpty() || path.endsWith("/")) {
            page = path + "index";
        } else {
            page = path.endsWith(".html") ? path.substring(0, path.length() - ".html".length()) : path;
        }
        return page + (fragment.isEmpty() ? "" : "/" + Names.slug(fragment)) + ".md";
    }

    /** The same for all the spellings that servers treat alike: {@code a}, {@code a/}, {@code a/index.html}. */
    public String looseKey() {
        String key = "/" + path;
        for (String suffix : List.of(".md", ".html", "/index", "/")) {
            key = key.endsWith(suffix) ? key.substring(0, key.length() - suffix.length()) : key;
        }
        return fragment.isEmpty() ? key : key + "#" + fragment;
    }

    @Override
    public int compareTo(Route other) {
        int byPath = path.compareTo(other.path);
        return byPath != 0 ? byPath : fragment.compareTo(other.fragment);
    }
}
