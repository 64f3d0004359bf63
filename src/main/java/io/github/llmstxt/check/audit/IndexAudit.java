package io.github.llmstxt.check.audit;

import io.github.llmstxt.check.index.FullTextChecks;
import io.github.llmstxt.check.index.IndexChecks;
import io.github.llmstxt.check.index.IndexSubject;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Fetches the site's llms.txt, the indexes that it leads to, and llms-full.txt. */
final class IndexAudit {
    private static final int MAX_INDEXES = 1000;

    private final LiveSite site;
    private final Findings findings;
    private final Settings settings;

    IndexAudit(LiveSite site, Settings settings, Findings findings) {
        this.settings = settings;
        this.site = site;
        this.findings = findings;
    }

    /** The index that covers the target: at its base, else the nearest above, else in the usual docs folder. */
    Reply fetchRoot(String target) {
        boolean named = WebUrls.path(target).endsWith(".txt");
        Reply expected = site.client().get(named ? target : site.url(FileNames.INDEX));
        if (named || !(expected.isNotFound() || site.isFallback(expected))) {
            return expected;
        }
        List<String> others = new ArrayList<>();
        for (String path = WebUrls.path(site.base()); path.length() > 1; ) {
            path = path.substring(0, path.lastIndexOf('/', path.length() - 2) + 1);
            others.add(site.url(path + FileNames.INDEX));
        }
        others.add(site.url("docs/" + FileNames.INDEX));
        return others.stream()
                .map(site.client()::get)
                .filter(site::delivers)
                .findFirst()
                .orElse(expected);
    }

    /** Checks the indexes as files, and gives their links by URL, in order. */
    Map<String, List<ListedLink>> check(Reply root, Optional<String> committed) {
        if (!site.delivers(root) || root.text().isBlank()) {
            findings.add(
                    unavailable(root, AuditRule.INDEX_UNAVAILABLE, "Deploy it here; `llmstxt generate` writes it."));
            return Map.of();
        }
        committed.flatMap(text -> difference(root, text)).ifPresent(findings::add);
        Set<String> seen = new HashSet<>(List.of(root.url(), root.finalUrl()));
        Map<String, List<ListedLink>> links = new LinkedHashMap<>();
        List<ListedLink> level = read(root);
        while (!level.isEmpty()) {
            level.forEach(link ->
                    links.computeIfAbsent(link.url(), url -> new ArrayList<>()).add(link));
            List<String> nested = level.stream()
                    .map(ListedLink::url)
                    .filter(url -> site.owns(url) && WebUrls.path(url).endsWith("/" + FileNames.INDEX))
                    .filter(url -> seen.size() < MAX_INDEXES && seen.add(url))
                    .toList();
            level = site.client().each(nested, this::readNested).stream()
                    .flatMap(List::stream)
                    .toList();
        }
        return links;
    }

    void checkFullText(Reply root) {
        Reply reply = fetchFullText(root.url());
        if (reply.isNotFound() && root.wasRedirected() && site.delivers(root)) {
            // A host that sends the index on to a version's folder may not do so for its neighbour.
            reply = fetchFullText(root.finalUrl());
        }
        String beside = reply.url();
        if (site.delivers(reply) && !reply.text().isBlank()) {
            Delivery.checkMarkdown(reply, findings);
            // The cap may have cut it inside a fence.
            findings.addAll(reply.isTruncated() ? List.of() : FullTextChecks.run(beside, reply.text()));
        } else {
            String fix = "`llmstxt generate` writes it.";
            // The file is optional, so a fallback page in its place is no worse than a 404.
            findings.add(
                    site.isFallback(reply)
                            ? AuditRule.FULL_TEXT_UNAVAILABLE.at(
                                    beside, 1, "An HTML page comes in place of this file. " + fix)
                            : unavailable(reply, AuditRule.FULL_TEXT_UNAVAILABLE, fix));
        }
    }

    private Reply fetchFullText(String index) {
        return site.client().get(WebUrls.resolve(index, FileNames.FULL_TEXT).orElseThrow());
    }

    /** One that fails is reported as a link. */
    private List<ListedLink> readNested(String url) {
        Reply reply = site.client().get(url);
        return site.delivers(reply) ? read(reply) : List.of();
    }

    private List<ListedLink> read(Reply index) {
        Delivery.checkMarkdown(index, findings);
        try {
            IndexSubject subject = IndexSubject.of(index.url(), index.orThrow().text(), settings);
            findings.addAll(IndexChecks.run(subject));
            return subject.file().links().stream()
                    .flatMap(link -> site
                            .locate(index.finalUrl(), link.url())
                            .map(url -> new ListedLink(url, index.url(), link.line()))
                            .stream())
                    .toList();
        } catch (InputException pastALimit) {
            findings.add(pastALimit.toFinding());
            return List.of();
        }
    }

    private Finding unavailable(Reply reply, AuditRule rule, String fix) {
        String why = reply.isOk() ? "it is empty" : reply.problem();
        return site.standIn(reply, reply.url(), 1)
                .orElseGet(() -> rule.at(reply.url(), 1, "This file is not served (" + why + "). " + fix));
    }

    private static Optional<Finding> difference(Reply live, String committed) {
        List<String> deployed = live.text().stripTrailing().lines().toList();
        List<String> wanted = committed.stripTrailing().lines().toList();
        int first = Arrays.mismatch(deployed.toArray(), wanted.toArray());
        if (first < 0) {
            return Optional.empty();
        }
        long lacking = wanted.stream()
                .filter(Predicate.not(new HashSet<>(deployed)::contains))
                .count();
        long extra = deployed.stream()
                .filter(Predicate.not(new HashSet<>(wanted)::contains))
                .count();
        return Optional.of(AuditRule.DEPLOYED_INDEX_DIFFERS.at(
                live.url(),
                Math.min(first + 1, deployed.size()),
                "From this line on, the live index is not the committed one: it lacks " + Wording.count(lacking, "line")
                        + " and has " + Wording.count(extra, "other")
                        + ". Deploy the site again, or purge its cache."));
    }
}
