package io.github.llmstxt.check.audit;

import io.github.llmstxt.core.config.AuditSettings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.remote.http.LinkRule;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks the home page, the key pages and a sample of the rest. */
final class PageAudit {
    private static final Pattern NO_PAGE = Pattern.compile("\\.(?:txt|json|ya?ml|xml|pdf|zip|gz|png|jpe?g|svg)$");

    private final LiveSite site;
    private final AuditSettings settings;
    private final Findings findings = new Findings();
    private final Set<String> pagesWithMarkdown = ConcurrentHashMap.newKeySet();

    PageAudit(LiveSite site, AuditSettings settings) {
        this.site = site;
        this.settings = settings;
    }

    /** The home page, the key pages, and a sample spread evenly so that two runs check the same pages. */
    List<String> choose(List<String> candidates) {
        Map<String, String> chosen = new LinkedHashMap<>();
        Stream.concat(keyPages().stream(), Stream.of(site.base()))
                .forEach(url -> chosen.putIfAbsent(LiveSite.pageKey(url), url));
        Map<String, String> others = new LinkedHashMap<>();
        candidates.stream()
                .filter(url -> !NO_PAGE.matcher(WebUrls.path(url)).find() && !chosen.containsKey(LiveSite.pageKey(url)))
                .forEach(url -> others.putIfAbsent(LiveSite.pageKey(url), url));
        List<String> rest = List.copyOf(others.values());
        int count = Math.min(settings.sample(), rest.size());
        Stream<String> sample =
                IntStream.range(0, count).mapToObj(i -> rest.get((int) ((long) i * rest.size() / count)));
        return Stream.concat(chosen.values().stream(), sample).toList();
    }

    /** A fault of the theme or the server shows on every page, and is reported once. */
    List<Finding> check(List<String> urls, Runnable onChecked) {
        site.client().each(settings.paths(), path -> resolves(site.page(site.url(path))));
        site.client().each(urls, url -> {
            Optional<FetchedPage> page = load(url);
            page.ifPresent(loaded -> check(url, loaded));
            onChecked.run();
            return page.isPresent();
        });
        Map<List<String>, List<Finding>> alike = findings.sorted().stream()
                .collect(Collectors.groupingBy(
                        finding -> List.of(finding.rule(), finding.message()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream().map(PageAudit::merged).toList();
    }

    /** Whether this one of the checked URLs has Markdown at a {@code .md} URL. */
    boolean hasMarkdown(String url) {
        return pagesWithMarkdown.contains(url);
    }

    private List<String> keyPages() {
        return settings.keyPages().stream().map(site::url).toList();
    }

    private Optional<FetchedPage> load(String url) {
        if (WebUrls.path(url).endsWith(".md") && !keyPages().contains(url)) {
            return htmlUrls(url)
                    .map(site::page)
                    .filter(reply -> site.delivers(reply) && isPage(reply))
                    .findFirst()
                    .map(FetchedPage::new);
        }
        Reply reply = site.page(url);
        if (keyPages().contains(url)) {
            return resolves(reply) && isPage(reply) ? Optional.of(new FetchedPage(reply)) : Optional.empty();
        }
        site.standIn(reply, url, 1).ifPresent(findings::add);
        // Docs often have no page at their very base.
        if (!reply.isOk() && !LoginWalls.isWall(reply) && !(url.equals(site.base()) && reply.isNotFound())) {
            LinkRule.finding(reply, url, 1).ifPresent(findings::add);
        }
        return site.delivers(reply) && isPage(reply) ? Optional.of(new FetchedPage(reply)) : Optional.empty();
    }

    private boolean resolves(Reply reply) {
        if (!site.delivers(reply)) {
            findings.add(site.standIn(reply, reply.url(), 1)
                    .orElseGet(() -> AuditRule.PATH_UNAVAILABLE.at(
                            reply.url(),
                            1,
                            "This must resolve, but does not (" + reply.problem()
                                    + "). Restore it, or correct the `audit` settings.")));
        }
        return site.delivers(reply);
    }

    private void check(String url, FetchedPage page) {
        if (page.redirectsInBrowser()) {
            findings.add(AuditRule.CLIENT_REDIRECT.at(
                    page.url(),
                    1,
                    "This page redirects only in a browser. Use an HTTP redirect, or link to the destination."));
            return;
        }
        if (page.isShell()) {
            findings.add(AuditRule.EMPTY_SHELL.at(
                    page.url(),
                    1,
                    "This page has no text until its scripts run. Render it at build time, or link to its Markdown."));
        }
        new MetadataChecks(site, page, findings).run();
        try {
            if (new MarkdownChecks(site, page, findings).run()) {
                pagesWithMarkdown.add(url);
            }
        } catch (InputException pastALimit) {
            findings.add(pastALimit.toFinding());
        }
    }

    private static boolean isPage(Reply reply) {
        return reply.isHtml() || reply.mediaType().equals("text/html");
    }

    /** The pages whose Markdown a {@code .md} URL could be. */
    private static Stream<String> htmlUrls(String markdownUrl) {
        String stem = markdownUrl.substring(0, Urls.pathEnd(markdownUrl) - ".md".length());
        String folder = stem.replaceFirst("/index(\\.html)?$", "/");
        return folder.endsWith("/") || stem.endsWith(".html")
                ? Stream.of(folder)
                : Stream.of(stem, stem + ".html", stem + "/");
    }

    private static Finding merged(List<Finding> alike) {
        Finding first = alike.get(0);
        List<String> others = alike.stream()
                .skip(1)
                .map(finding -> WebUrls.path(finding.path()))
                .toList();
        String message = first.message() + (others.isEmpty() ? "" : " The same goes for " + Listing.of(others) + ".");
        return first.withMessage(message);
    }
}
