package io.github.llmstxt.check.audit;

import crawlercommons.robots.BaseRobotRules;
import io.github.llmstxt.core.config.DiscoverySettings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.publish.crawlers.Crawler;
import io.github.llmstxt.publish.crawlers.Crawlers;
import io.github.llmstxt.remote.http.Fetch;
import io.github.llmstxt.remote.http.Outcome;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebClient;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How the site treats each AI crawler: by robots.txt, and when a request comes in its name. */
final class CrawlerAudit {
    private static final int PROBE_BYTES = 16 * 1024;

    private final LiveSite site;
    private final Findings findings;
    private final List<Crawler> welcome;

    /** Crawlers that the config disallows are kept out on purpose, and are not reported. */
    CrawlerAudit(LiveSite site, DiscoverySettings discovery, Findings findings) {
        this.site = site;
        this.findings = findings;
        this.welcome = Crawlers.all().stream()
                .filter(crawler -> !isUnwanted(crawler, discovery))
                .toList();
    }

    /** Crawlers of one class that are kept from the same URLs share a finding. */
    void checkPolicy(Robots robots, List<String> urls) {
        record Ban(Crawler.Purpose purpose, List<String> urls) {}
        Map<Ban, List<Crawler>> bans = new LinkedHashMap<>();
        for (Crawler crawler : welcome) {
            BaseRobotRules rules = robots.rulesFor(crawler.token());
            List<String> banned =
                    urls.stream().filter(url -> !rules.isAllowed(url)).toList();
            if (!banned.isEmpty()) {
                bans.computeIfAbsent(new Ban(crawler.purpose(), banned), ban -> new ArrayList<>())
                        .add(crawler);
            }
        }
        bans.forEach((ban, crawlers) -> {
            String extent = ban.urls().size() == urls.size()
                    ? "the whole site"
                    : Listing.of(ban.urls().stream().map(WebUrls::path).toList());
            findings.add(disallowed(robots, ban.purpose(), names(crawlers) + " from " + extent));
        });
    }

    /** Asks for a URL that is served to this client again, in each crawler's name. */
    void checkChallenges(String url) {
        List<Crawler> senders =
                welcome.stream().filter(crawler -> !crawler.controlOnly()).toList();
        List<Reply> replies =
                site.client().each(senders, crawler -> site.client().send(asCrawler(url, crawler)));
        Map<String, List<String>> tokensByProblem = new TreeMap<>();
        for (int i = 0; i < senders.size(); i++) {
            Reply reply = replies.get(i);
            // A bare 429 is more likely the answer to this burst of requests than to the name.
            if (reply.isChallenge() || (reply.outcome() == Outcome.BLOCKED && reply.status() != 429)) {
                tokensByProblem
                        .computeIfAbsent(reply.problem(), problem -> new ArrayList<>())
                        .add(senders.get(i).token());
            }
        }
        tokensByProblem.forEach(
                (problem, tokens) -> findings.add(
                        AuditRule.CRAWLER_CHALLENGED.at(
                                url,
                                1,
                                "Requests in the name of " + String.join(", ", tokens) + " were turned away (" + problem
                                        + "). This is a signal,"
                                        + " not proof: a firewall may know the real crawlers by address and let them in. Check its bot rules.")));
    }

    private static Fetch asCrawler(String url, Crawler crawler) {
        String agent = "Mozilla/5.0 (compatible; " + crawler.token() + "/1.0) " + WebClient.USER_AGENT;
        return Fetch.get(url).with("User-Agent", agent).upTo(PROBE_BYTES);
    }

    private static Finding disallowed(Robots robots, Crawler.Purpose purpose, String whoFromWhat) {
        String fix = " Allow them, or list them in `discovery.disallow` if you mean it.";
        return switch (purpose) {
            case SEARCH ->
                AuditRule.SEARCH_CRAWLER_DISALLOWED.at(
                        robots.url(),
                        1,
                        "This keeps the search crawlers " + whoFromWhat + ", so AI search cannot cite it." + fix);
            case USER ->
                AuditRule.USER_AGENT_DISALLOWED.at(
                        robots.url(),
                        1,
                        "This keeps the user-triggered agents " + whoFromWhat + ", even when a person asks for it."
                                + fix);
            case TRAINING ->
                AuditRule.TRAINING_CRAWLER_DISALLOWED.at(
                        robots.url(), 1, "This keeps the training crawlers " + whoFromWhat + "." + fix);
        };
    }

    private static String names(List<Crawler> crawlers) {
        return crawlers.stream()
                .map(crawler -> crawler.token() + (crawler.mayIgnoreRobots() ? " (which may ignore it)" : ""))
                .collect(Collectors.joining(", "));
    }

    private static boolean isUnwanted(Crawler crawler, DiscoverySettings discovery) {
        return discovery.disallow().stream()
                        .anyMatch(name -> Crawlers.named(name).contains(crawler))
                && discovery.allow().stream().noneMatch(crawler.token()::equalsIgnoreCase);
    }
}
