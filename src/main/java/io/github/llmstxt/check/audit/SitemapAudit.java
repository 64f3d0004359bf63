package io.github.llmstxt.check.audit;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.Sitemap;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds and reads the site's sitemaps. */
final class SitemapAudit {
    private static final List<String> USUAL_PATHS =
            List.of("sitemap.xml", "sitemap-index.xml", "sitemap_index.xml", "/sitemap.xml");
    private static final List<String> TYPES = List.of(
            "application/xml",
            "text/xml",
            "text/plain",
            "application/gzip",
            "application/x-gzip",
            "application/rss+xml",
            "application/atom+xml");

    private static final Pattern NOT_DOCS =
            Pattern.compile("/(?:blog|news|tags?|categor(?:y|ies)|authors?|search|pricing|careers|404)(?:[/.]|$)");
    private static final double TOLERATED_UNLISTED = 0.05;

    private final LiveSite site;
    private final Findings findings;

    SitemapAudit(LiveSite site, Findings findings) {
        this.site = site;
        this.findings = findings;
    }

    /** The pages below the site's base, from the sitemaps that robots.txt names, else from one at a usual path. */
    List<String> pages(Robots robots) {
        List<String> pages = read(robots.sitemaps().stream().map(site::url).toList());
        // On a shared host, robots.txt speaks for another site.
        if (robots.sitemaps().isEmpty()
                || (pages.isEmpty() && !WebUrls.path(site.base()).equals("/"))) {
            return read(List.of(usualUrl()));
        }
        return pages;
    }

    /** An index covers the pages under its own path. */
    void checkCoverage(String index, Collection<String> links, List<String> pages) {
        Set<String> listed = links.stream().map(LiveSite::pageKey).collect(Collectors.toSet());
        String folder = Urls.resolvePath(WebUrls.path(index), ".");
        List<String> docs = pages.stream()
                .map(WebUrls::path)
                .filter(path -> path.startsWith(folder)
                        && !path.equals(folder)
                        && !NOT_DOCS.matcher(path).find())
                .toList();
        List<String> unlisted = docs.stream()
                .filter(path -> !listed.contains(LiveSite.pageKey(site.url(path))))
                .toList();
        if (unlisted.size() > docs.size() * TOLERATED_UNLISTED) {
            findings.add(AuditRule.LOW_COVERAGE.at(
                    index,
                    1,
                    Wording.number(unlisted.size()) + " of the sitemap's " + Wording.count(docs.size(), "page")
                            + " are in no index: " + Listing.of(unlisted) + ". List those that agents need."));
        }
    }

    private String usualUrl() {
        List<String> urls = USUAL_PATHS.stream().map(site::url).distinct().toList();
        return urls.stream()
                .filter(url -> {
                    Reply reply = site.page(url);
                    return reply.isOk() && !reply.isHtml();
                })
                .findFirst()
                .orElse(urls.get(0));
    }

    private List<String> read(List<String> urls) {
        String basePath = WebUrls.path(site.base());
        return new Sitemap(List.of(), urls)
                .following(url -> one(site.url(url))).pages().stream()
                        .map(site::url)
                        .filter(page -> site.owns(page) && (WebUrls.path(page) + "/").startsWith(basePath))
                        .toList();
    }

    private Sitemap one(String url) {
        Reply reply = site.client().get(url);
        try {
            Sitemap sitemap = Sitemap.parse(reply.orThrow().bytes(), url);
            Delivery.check(reply, TYPES, findings);
            return sitemap;
        } catch (InputException | ServiceException unreadable) {
            String why = reply.isOk() ? "what comes is no well-formed sitemap" : reply.problem();
            findings.add(site.standIn(reply, url, 1)
                    .orElseGet(() -> AuditRule.SITEMAP_UNAVAILABLE.at(
                            url,
                            1,
                            "No sitemap can be read here (" + why + "). Publish one, and name it in robots.txt.")));
            return new Sitemap(List.of(), List.of());
        }
    }
}
