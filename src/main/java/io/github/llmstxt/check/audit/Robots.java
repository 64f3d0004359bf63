package io.github.llmstxt.check.audit;

import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.remote.http.Fetch;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebClient;
import java.util.List;
import java.util.Locale;

/** A host's robots.txt, read as RFC 9309 says. */
final class Robots {
    /** Crawlers need not read more. */
    private static final int MAX_BYTES = 500 * 1024;

    private final String url;
    private final byte[] content;

    private Robots(String url, byte[] content) {
        this.url = url;
        this.content = content;
    }

    /** With no rules if there is no file. */
    static Robots fetch(LiveSite site, Findings findings) {
        String url = site.url("/robots.txt");
        Reply reply = site.client().send(Fetch.get(url).upTo(MAX_BYTES));
        if (site.delivers(reply)) {
            Delivery.check(reply, List.of("text/plain"), findings);
            return new Robots(url, reply.bytes());
        }
        // Object stores answer 403 for a file that they lack, and the RFC takes that as no file too.
        if (reply.isNotFound() || (reply.status() == 403 && !reply.isChallenge()) || site.isFallback(reply)) {
            findings.add(
                    AuditRule.NO_ROBOTS_FILE.at(
                            url,
                            1,
                            "There is no robots.txt, so every crawler is allowed. `discovery.robots` writes one that points to the index."));
        } else {
            findings.add(site.standIn(reply, url, 1)
                    .orElseGet(() -> AuditRule.ROBOTS_UNAVAILABLE.at(
                            url,
                            1,
                            "Fetching this failed (" + reply.problem()
                                    + "), so crawlers may stay away from the whole host. Serve it, or a 404.")));
        }
        return new Robots(url, new byte[0]);
    }

    String url() {
        return url;
    }

    List<String> sitemaps() {
        return rulesFor(WebClient.USER_AGENT).getSitemaps();
    }

    BaseRobotRules rulesFor(String token) {
        // By default the library takes a long Crawl-delay for a ban.
        SimpleRobotRulesParser parser = new SimpleRobotRulesParser(Long.MAX_VALUE, 0);
        return parser.parseContent(url, content, "text/plain", List.of(token.toLowerCase(Locale.ROOT)));
    }
}
