package io.github.llmstxt.check.index;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One page with two entries whose URLs differ only in form. Only an entry's first link counts, since a second often offers
 * the same page as Markdown. A URL that is repeated exactly is left to {@link DuplicateUrl}.
 */
final class DuplicatePage extends IndexCheck {
    private static final Pattern PARTS = Pattern.compile("(?is)(?:(?:https?:)?//(?:www\\.)?(?<host>[^/?#]*+))?"
            + "(?<path>[^?#]*+)(?:\\?(?<query>[^#]*+))?#?(?<fragment>.*)");

    DuplicatePage() {
        super(
                "duplicate-page",
                Severity.WARNING,
                "One page is listed under two forms of its URL, such as `/a`, `/a/` and `/a.md`. Keep one entry.");
    }

    @Override
    void check(IndexSubject index, Consumer<Finding> report) {
        List<Link> links = index.listedItems().stream()
                .flatMap(item -> item.link().stream())
                .filter(link -> Urls.isHttp(link.url()) || !Urls.hasScheme(link.url()))
                .toList();
        Set<String> hosts = links.stream()
                .map(link -> host(parts(link.url())))
                .filter(host -> !host.isEmpty())
                .collect(Collectors.toSet());
        String ownHost = hosts.size() == 1 ? hosts.iterator().next() : "";
        Set<String> spellings = new HashSet<>();
        Map<String, Link> first = new HashMap<>();
        for (Link link : links) {
            Link earlier = first.putIfAbsent(pageKey(link.url(), ownHost), link);
            if (spellings.add(Urls.decode(link.url())) && earlier != null) {
                report.accept(at(
                        index.path(),
                        link.line(),
                        link.url() + " is the same page as " + earlier.url() + " on line " + earlier.line()
                                + ". Keep one of them."));
            }
        }
    }

    /** A fragment or a query may choose other content, so both stay in the key. */
    private static String pageKey(String url, String ownHost) {
        Matcher parts = parts(url);
        String host = host(parts);
        String path = Urls.decode(parts.group("path"));
        // A relative link may be to a repository's file, where a.md and a/index.md are two.
        String page = host.isEmpty() && !path.startsWith("/")
                ? path.replaceFirst("^\\./", "")
                : (host.isEmpty() ? ownHost : host) + Route.of(path).looseKey();
        String query = parts.group("query");
        return page + "?" + String.join("&", LinkWithQuery.withoutTracking(query == null ? "" : query)) + "#"
                + Urls.decode(parts.group("fragment"));
    }

    private static Matcher parts(String url) {
        Matcher parts = PARTS.matcher(url);
        if (!parts.matches()) {
            throw new IllegalStateException("every part is optional, yet " + url + " does not match");
        }
        return parts;
    }

    private static String host(Matcher parts) {
        String host = parts.group("host");
        return host == null ? "" : host.toLowerCase(Locale.ROOT).replaceFirst(":(80|443)$", "");
    }
}
