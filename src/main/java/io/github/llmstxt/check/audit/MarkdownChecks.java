package io.github.llmstxt.check.audit;

import io.github.llmstxt.check.eval.Terms;
import io.github.llmstxt.check.index.FullTextChecks;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.language.llmstxt.IndexFile;
import io.github.llmstxt.remote.http.Fetch;
import io.github.llmstxt.remote.http.Reply;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Whether an agent that lands on a page can find its Markdown and the index, and what that Markdown is worth. */
final class MarkdownChecks {
    private static final String POINTER = "/llms.txt";
    private static final int LONGEST = 50_000;
    private static final int SHORTEST_PARAGRAPH_TERMS = 6;
    private static final int FEWEST_PARAGRAPHS = 5;
    private static final double TOLERATED_LOSS = 0.2;

    private final LiveSite site;
    private final FetchedPage page;
    private final Findings findings;

    MarkdownChecks(LiveSite site, FetchedPage page, Findings findings) {
        this.site = site;
        this.page = page;
        this.findings = findings;
    }

    /** Says whether the page has Markdown at a {@code .md} URL. */
    boolean run() {
        Optional<Reply> byUrl =
                markdownUrls().map(site::page).filter(this::isMarkdown).findFirst();
        byUrl.ifPresentOrElse(
                reply -> Delivery.checkMarkdown(reply, findings),
                () -> report(
                        AuditRule.NO_MARKDOWN_URL,
                        "This page has no Markdown at its .md URL. Generate into the build folder with --pages."));
        Optional<Reply> markdown = negotiated().or(() -> byUrl);
        byUrl.or(() -> markdown).ifPresent(this::checkContent);
        checkDiscovery(markdown.isPresent());
        return byUrl.isPresent();
    }

    /** The specification's two forms, and the common {@code a.md} for {@code a/}. */
    private Stream<String> markdownUrls() {
        String path = WebUrls.path(page.url());
        String bare = path.replaceFirst("/$", "");
        return Stream.of(
                        "/" + Route.of(path).markdownPath(),
                        path.endsWith("/") ? path + "index.html.md" : path + ".md",
                        bare + ".md")
                .filter(candidate -> candidate.startsWith("/"))
                .distinct()
                .flatMap(candidate -> WebUrls.resolve(page.url(), candidate).stream());
    }

    private Optional<Reply> negotiated() {
        Reply reply = site.page(Fetch.get(page.url()).with("Accept", "text/markdown"));
        if (!isMarkdown(reply) || reply.text().equals(page.reply().text())) {
            report(
                    AuditRule.NO_MARKDOWN_NEGOTIATION,
                    "This page does not answer `Accept: text/markdown` with Markdown. If the server can, have it send the .md file.");
            return Optional.empty();
        }
        if (!Delivery.MARKDOWN_TYPES.contains(reply.mediaType())) {
            report(
                    AuditRule.WRONG_CONTENT_TYPE,
                    "This page answers `Accept: text/markdown` with Markdown of another type. Serve it as text/markdown.");
        }
        boolean varies = reply.headers("Vary").stream()
                .flatMap(header -> Arrays.stream(header.split(",")))
                .anyMatch(name ->
                        name.strip().equalsIgnoreCase("Accept") || name.strip().equals("*"));
        if (!varies && !reply.wasRedirected()) {
            report(
                    AuditRule.NO_VARY_ACCEPT,
                    "This page's Markdown comes without `Vary: Accept`, so a cache may give it to browsers. Send that header.");
        }
        return Optional.of(reply);
    }

    private void checkDiscovery(boolean hasMarkdown) {
        List<Relation> alternates = page.relations("alternate").stream()
                .filter(Relation::isMarkdown)
                .toList();
        List<Relation> indexes = page.relations("describedby");
        if (alternates.isEmpty() && hasMarkdown) {
            report(
                    AuditRule.NO_ALTERNATE_LINK,
                    "This page does not announce its Markdown with rel=\"alternate\" type=\"text/markdown\". Set `discovery.html-links`.");
        }
        if (indexes.isEmpty()) {
            report(
                    AuditRule.NO_DESCRIBEDBY_LINK,
                    "This page does not announce its index with rel=\"describedby\". Set `discovery.html-links` or `discovery.headers`.");
        }
        Stream.concat(alternates.stream().limit(1), indexes.stream().limit(1)).forEach(this::checkRelation);
        Element body = page.select("body").clone().first();
        if (body != null) {
            body.select("nav, script, style").remove();
            if (!body.text().contains(POINTER)
                    && body.select("a[href$=llms.txt]").isEmpty()) {
                report(
                        AuditRule.NO_INDEX_POINTER,
                        "This page's text does not point to llms.txt. Set `discovery.html-links`, or add a line to the theme.");
            }
        }
    }

    private void checkRelation(Relation relation) {
        String url = site.locate(page.url(), relation.target()).orElse(relation.target());
        Reply reply = site.page(Fetch.get(url).with("Accept", "text/markdown, */*;q=0.1"));
        if (!isMarkdown(reply)) {
            String why = reply.isOk() ? "no Markdown comes" : reply.problem();
            report(
                    AuditRule.BROKEN_RELATION,
                    "This page's `" + relation.names() + "` link to " + url + " fails (" + why + "). Correct it.");
        }
    }

    private void checkContent(Reply reply) {
        String url = reply.url();
        String markdown = reply.text();
        if (markdown.codePointCount(0, markdown.length()) > LONGEST) {
            findings.add(AuditRule.MARKDOWN_TOO_LARGE.at(
                    url,
                    1,
                    "This has more than " + Wording.size(LONGEST)
                            + ", where some agents stop reading. Split the page."));
        }
        if (!markdown.contains(POINTER)) {
            findings.add(AuditRule.NO_INDEX_POINTER.at(
                    url, 1, "This Markdown does not point to llms.txt. Add a line at its top that does."));
        }
        IndexFile.parse(markdown, url).links().stream()
                .filter(link -> !Urls.hasScheme(link.url())
                        && !link.url().startsWith("#")
                        && !link.url().isEmpty())
                .findFirst()
                .ifPresent(
                        link -> findings.add(
                                AuditRule.MARKDOWN_RELATIVE_LINK.at(
                                        url,
                                        link.line(),
                                        "This Markdown has relative links, which break once an agent has only the text. Make them absolute.")));
        findings.addAll(FullTextChecks.run(url, markdown));
        checkParity(url, markdown);
    }

    /** Compares pairs of neighbouring words, which outlast markup but do not recur by chance. */
    private void checkParity(String url, String markdown) {
        Set<String> inMarkdown = new HashSet<>(pairs(markdown));
        List<List<String>> paragraphs = page.main().select("p").stream()
                .map(paragraph -> pairs(paragraph.text()))
                .filter(pairs -> pairs.size() + 1 >= SHORTEST_PARAGRAPH_TERMS)
                .toList();
        long missing = paragraphs.stream()
                .filter(pairs -> pairs.stream().filter(inMarkdown::contains).count() * 2 < pairs.size())
                .count();
        if (paragraphs.size() >= FEWEST_PARAGRAPHS && missing > paragraphs.size() * TOLERATED_LOSS) {
            findings.add(AuditRule.MARKDOWN_LACKS_TEXT.at(
                    url,
                    1,
                    "This lacks " + missing + " of the " + paragraphs.size() + " paragraphs of " + page.url()
                            + ". Generate it again, with --html if the build adds text."));
        }
    }

    private static List<String> pairs(String text) {
        List<String> terms = Terms.of(text);
        return IntStream.range(1, terms.size())
                .mapToObj(i -> terms.get(i - 1) + " " + terms.get(i))
                .toList();
    }

    private boolean isMarkdown(Reply reply) {
        return site.delivers(reply) && !reply.isHtml() && !reply.text().isBlank();
    }

    private void report(AuditRule rule, String message) {
        findings.add(rule.at(page.url(), 1, message));
    }
}
