package io.github.llmstxt.check.audit;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.remote.http.LinkChecker;
import io.github.llmstxt.remote.http.LinkRule;
import io.github.llmstxt.remote.http.Outcome;
import io.github.llmstxt.remote.http.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks every link of the indexes. */
final class LinkAudit {
    private final LiveSite site;
    private final Findings findings;
    private final LinkChecker checker;

    LinkAudit(LiveSite site, Findings findings) {
        this.site = site;
        this.findings = findings;
        this.checker = new LinkChecker(site.client());
    }

    /** Gives the URLs of the site's own that are sound. {@code onChecked} runs once for each distinct URL. */
    List<String> check(Map<String, List<ListedLink>> linksByUrl, Runnable onChecked) {
        return site
                .client()
                .each(List.copyOf(linksByUrl.entrySet()), uses -> {
                    Reply reply = fetch(uses.getKey());
                    uses.getValue().forEach(link -> fault(reply, link).ifPresent(findings::add));
                    onChecked.run();
                    return Optional.of(reply.url()).filter(url -> site.owns(url) && site.delivers(reply));
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** A status is enough, unless there is cause to think that success may be a lie. */
    private Reply fetch(String url) {
        Reply reply = checker.check(url);
        boolean suspect = LiveSite.isTextFile(url)
                ? reply.mediaType().equals("text/html")
                : site.hasFallbackPage() || reply.wasRedirected();
        return reply.isOk() && site.owns(url) && suspect ? site.page(url) : reply;
    }

    private Optional<Finding> fault(Reply reply, ListedLink link) {
        Optional<Finding> failure = LinkRule.finding(reply, link.index(), link.line());
        if (site.owns(link.url())) {
            return site.standIn(reply, link.index(), link.line())
                    .or(() -> failure)
                    .or(() -> Delivery.crossHostRedirect(reply, link.index(), link.line()));
        }
        // Another site's trouble must not fail the audit of this one.
        return reply.outcome() == Outcome.BROKEN
                ? failure.map(
                        broken -> AuditRule.UNREACHABLE_EXTERNAL_LINK.at(link.index(), link.line(), broken.message()))
                : failure;
    }
}
