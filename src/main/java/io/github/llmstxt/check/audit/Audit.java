package io.github.llmstxt.check.audit;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.remote.http.ClientPolicy;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebClient;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks a live site as an agent meets it. The findings' paths are URLs. */
public final class Audit {
    private final AuditTarget target;
    private final LiveSite site;
    private final Progress progress;
    private final Findings findings = new Findings();

    private Audit(AuditTarget target, WebClient client, Progress progress) {
        this.target = target;
        this.site = new LiveSite(client, target);
        this.progress = progress;
    }

    /** Audits each site of a repository at its own URL, and compares its index with the one in {@code committed}. */
    public static List<Finding> of(List<Publication> sites, StoredFiles committed) {
        List<AuditTarget> targets = AuditTarget.of(sites, committed);
        try (WebClient client =
                WebClient.trusting(targets.stream().map(AuditTarget::url).toList(), ClientPolicy.DEFAULT)) {
            return of(targets, client, Progress.NONE);
        }
    }

    /**
     * Gives the findings at the levels that each target's settings ask for.
     *
     * @throws ServiceException if a site does not answer at all
     */
    public static List<Finding> of(List<AuditTarget> targets, WebClient client, Progress progress) {
        Findings all = new Findings();
        for (AuditTarget target : targets) {
            all.addAll(target.settings().leveled(new Audit(target, client, progress).run()));
        }
        return all.sorted();
    }

    private List<Finding> run() {
        IndexAudit indexes = new IndexAudit(site, target.settings(), findings);
        Reply root = indexes.fetchRoot(target.url());
        if (root.status() == 0 && site.home().status() == 0) {
            root.orThrow();
        }
        Map<String, List<ListedLink>> links = indexes.check(root, target.committedIndex());
        indexes.checkFullText(root);
        site.soft404().ifPresent(findings::add);
        Robots robots = Robots.fetch(site, findings);
        SitemapAudit sitemaps = new SitemapAudit(site, findings);
        List<String> sitemap = sitemaps.pages(robots);
        if (!links.isEmpty()) {
            sitemaps.checkCoverage(root.url(), links.keySet(), sitemap);
        }
        List<String> listed;
        try (Progress.Task task = progress.start("Checking links", links.size())) {
            listed = new LinkAudit(site, findings).check(links, task::step);
        }
        checkPages(root, listed, sitemap);
        checkCrawlers(robots, root, listed.isEmpty() ? sitemap : listed);
        return findings.sorted();
    }

    private void checkPages(Reply root, List<String> listed, List<String> sitemap) {
        PageAudit pages = new PageAudit(site, target.settings().audit());
        List<String> chosen = pages.choose(listed.isEmpty() ? sitemap : listed);
        try (Progress.Task task = progress.start("Checking pages", chosen.size())) {
            findings.addAll(pages.check(chosen, task::step));
        }
        List<String> htmlLinks = chosen.stream()
                .filter(url -> listed.contains(url) && !LiveSite.isTextFile(url) && pages.hasMarkdown(url))
                .toList();
        if (!htmlLinks.isEmpty()) {
            findings.add(AuditRule.LINKS_TO_HTML.at(
                    root.url(),
                    1,
                    "The index links to the HTML of pages that have Markdown, such as " + htmlLinks.get(0)
                            + ". Set `links: markdown`."));
        }
    }

    private void checkCrawlers(Robots robots, Reply root, List<String> pages) {
        CrawlerAudit crawlers = new CrawlerAudit(site, target.settings().discovery(), findings);
        crawlers.checkPolicy(
                robots,
                Stream.concat(Stream.of(root.url(), site.base()), pages.stream())
                        .distinct()
                        .toList());
        // Firewalls often treat pages and text files differently.
        Stream.of(root, site.home()).filter(site::delivers).map(Reply::finalUrl).forEach(crawlers::checkChallenges);
    }
}
