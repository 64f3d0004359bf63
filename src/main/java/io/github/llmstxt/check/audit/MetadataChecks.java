package io.github.llmstxt.check.audit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.publish.crawlers.Crawler;
import io.github.llmstxt.publish.crawlers.Crawlers;
import io.github.llmstxt.remote.http.WebUrls;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** What a page's head and headers tell search engines and link previews. */
final class MetadataChecks {
    private static final List<String> OPEN_GRAPH = List.of("og:title", "og:type", "og:image", "og:url");
    /** {@code none} means noindex, except as the value of {@code max-image-preview}. */
    private static final Pattern NOINDEX =
            Pattern.compile("\\bnoindex\\b|(?<!-preview:\\s{0,9})\\bnone\\b", Pattern.CASE_INSENSITIVE);

    private static final JsonFactory STRICT_JSON = new JsonFactory();

    private final LiveSite site;
    private final FetchedPage page;
    private final Findings findings;

    MetadataChecks(LiveSite site, FetchedPage page, Findings findings) {
        this.site = site;
        this.page = page;
        this.findings = findings;
    }

    void run() {
        if (page.select("title:not(svg title)").text().isBlank()) {
            report(AuditRule.NO_PAGE_TITLE, "This page has no <title>. Give it one.");
        }
        if (page.meta("description").isEmpty()) {
            report(
                    AuditRule.NO_META_DESCRIPTION,
                    "This page has no meta description. Give it a `description` in its front matter.");
        }
        List<String> lacking = OPEN_GRAPH.stream()
                .filter(property -> page.meta(property).isEmpty())
                .toList();
        if (!lacking.isEmpty()) {
            report(
                    AuditRule.NO_OPEN_GRAPH,
                    "This page lacks " + String.join(", ", lacking) + ". Add the tags to the theme.");
        }
        if (page.meta("twitter:card").isEmpty()) {
            report(AuditRule.NO_TWITTER_CARD, "This page has no twitter:card. Add the tag to the theme.");
        }
        checkCanonical();
        checkIndexable();
        checkJsonLd();
    }

    private void checkCanonical() {
        List<String> targets = page.relations("canonical").stream()
                .map(relation -> site.locate(page.url(), relation.target()).orElse(relation.target()))
                .distinct()
                .toList();
        if (targets.isEmpty()) {
            report(AuditRule.NO_CANONICAL, "This page names no canonical URL. Set the site's URL in its generator.");
        } else if (targets.size() > 1) {
            report(
                    AuditRule.WRONG_CANONICAL,
                    "This page names several canonical URLs: " + Listing.of(targets) + ". Keep one.");
        } else if (!site.owns(targets.get(0))) {
            report(
                    AuditRule.WRONG_CANONICAL,
                    "This page's canonical URL is on "
                            + WebUrls.host(targets.get(0)).orElse("no host")
                            + ". Correct the site's URL in its generator or, if this is a preview, pass the public one as --site-url.");
        } else if (!LiveSite.pageKey(targets.get(0)).equals(LiveSite.pageKey(page.url()))) {
            report(
                    AuditRule.WRONG_CANONICAL,
                    "This page's canonical URL is " + targets.get(0)
                            + ", so search shows that instead. Name the page's own.");
        }
    }

    private void checkIndexable() {
        Stream<String> addressees = Stream.concat(
                Stream.of("robots"), Crawlers.named("search").stream().map(Crawler::token));
        addressees
                .filter(name -> page.meta(name).stream().anyMatch(NOINDEX.asPredicate()))
                .forEach(name -> report(
                        AuditRule.NOT_INDEXABLE,
                        "The `" + name + "` meta tag keeps this page out of search. Remove it, or unlist the page."));
        if (page.reply().headers("X-Robots-Tag").stream().anyMatch(NOINDEX.asPredicate())) {
            report(
                    AuditRule.NOT_INDEXABLE,
                    "The X-Robots-Tag header keeps this page out of search. Remove it, or unlist the page.");
        }
    }

    private void checkJsonLd() {
        List<Element> scripts = page.select("script[type=application/ld+json]");
        if (scripts.isEmpty()) {
            report(AuditRule.NO_JSON_LD, "This page has no JSON-LD. Describe it with a type such as TechArticle.");
        }
        for (Element script : scripts) {
            if (!isOneJsonValue(script.data())) {
                report(
                        AuditRule.INVALID_JSON_LD,
                        "This page's JSON-LD is not valid JSON. Correct the template, which may not escape quotes.");
            } else if (!isTyped(Json.parse(script.data(), page.url(), 1))) {
                report(AuditRule.INVALID_JSON_LD, "This page's JSON-LD lacks `@context` or `@type`. Add them.");
            }
        }
    }

    /** Search engines forgive none of the comments and trailing commas that {@link Json} does. */
    private static boolean isOneJsonValue(String text) {
        try (JsonParser parser = STRICT_JSON.createParser(text)) {
            int values = 0;
            while (parser.nextToken() != null && parser.getParsingContext().getNestingDepth() < Limit.NESTING.value()) {
                values += parser.getParsingContext().inRoot() ? 1 : 0;
            }
            return values == 1;
        } catch (IOException notJson) {
            return false;
        }
    }

    private static boolean isTyped(Data data) {
        return (data.isSequence() ? data.items() : List.of(data))
                .stream()
                        .allMatch(node -> !node.get("@context").isAbsent()
                                && !node.get("@type").or(node.get("@graph")).isAbsent());
    }

    private void report(AuditRule rule, String message) {
        findings.add(rule.at(page.url(), 1, message));
    }
}
