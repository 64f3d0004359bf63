package io.github.llmstxt.check.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.remote.http.LinkRule;
import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule fires alone on a site with its one fault, and stays quiet on a sound site and on near misses. */
class AuditRulesTest {
    private static final String LOGIN_FORM =
            "<html><body><form><input name=user><input type=password></form></body></html>";

    /** A change to the sample site, and the ids of all the findings that it must cause. */
    private record Change(String what, String rules, Consumer<SampleSite> apply) {
        @Override
        public String toString() {
            return what;
        }
    }

    private static Change fault(String rules, String what, Consumer<SampleSite> apply) {
        return new Change(what, rules, apply);
    }

    private static Change harmless(String what, Consumer<SampleSite> apply) {
        return new Change(what, "", apply);
    }

    private static Consumer<SampleSite> serve(String path, Answer answer) {
        return site -> site.server.on(path, answer);
    }

    private static Consumer<SampleSite> index(UnaryOperator<Answer> edit) {
        return site -> site.server.on("/llms.txt", edit.apply(Answer.text(site.index())));
    }

    private static Consumer<SampleSite> guide(String pattern, String replacement) {
        return site -> site.editGuide(pattern, replacement);
    }

    private static Consumer<SampleSite> guideHeader(String name, String value) {
        return site -> site.page("/guide/", answer -> answer.with(name, value));
    }

    private static Consumer<SampleSite> guideMarkdown(String text) {
        return serve("/guide/index.md", SampleSite.markdown(text));
    }

    private static Consumer<SampleSite> config(String yaml) {
        return site -> site.config = yaml;
    }

    private static Consumer<SampleSite> robots(String rules) {
        return site -> site.robots(rules);
    }

    static Stream<Change> files() {
        return Stream.of(
                harmless("a sound site", site -> {}),
                fault("broken-relation index-unavailable", "no index", serve("/llms.txt", Answer.status(404))),
                fault("broken-relation index-unavailable", "an empty index", serve("/llms.txt", Answer.text("\n"))),
                fault(
                        "broken-relation error-page-served",
                        "HTML for the index",
                        serve("/llms.txt", Answer.text("<!DOCTYPE html><p>Oops"))),
                fault("broken-relation login-wall", "401 for the index", serve("/llms.txt", Answer.status(401))),
                fault(
                        "missing-title",
                        "a malformed index",
                        site -> site.server.on(
                                "/llms.txt", Answer.text(site.index().replace("# Widgets\n\n", "")))),
                fault("full-text-unavailable", "no full text", serve("/llms-full.txt", Answer.status(404))),
                fault(
                        "unclosed-fence",
                        "an open fence in the full text",
                        serve("/llms-full.txt", Answer.text("# A\n\n```\ncode\n"))),
                fault(
                        "redirected-file",
                        "both files in a version's folder",
                        site -> site.server
                                .on("/llms.txt", Answer.redirect("/v1/llms.txt"))
                                .on("/llms-full.txt", Answer.status(404))
                                .on("/v1/llms.txt", Answer.text(site.index()))
                                .on("/v1/llms-full.txt", Answer.text(SampleSite.MARKDOWN))),
                fault("no-robots-file", "no robots.txt", serve("/robots.txt", Answer.status(404))),
                fault("no-robots-file", "a bucket's 403", serve("/robots.txt", Answer.status(403))),
                fault("robots-unavailable", "robots.txt fails", serve("/robots.txt", Answer.status(503))),
                fault("sitemap-unavailable", "no sitemap", serve("/sitemap.xml", Answer.status(404))),
                fault(
                        "sitemap-unavailable",
                        "a cut sitemap",
                        serve("/sitemap.xml", Answer.of("text/xml", "<?xml version=\"1.0\"?><urlset><url>"))));
    }

    static Stream<Change> delivery() {
        String accented = SampleSite.MARKDOWN + "\nCafé\n";
        return Stream.of(
                fault(
                        "wrong-content-type",
                        "the index as a download",
                        index(answer -> answer.with("Content-Type", "application/octet-stream"))),
                fault(
                        "wrong-charset",
                        "UTF-8 with no charset",
                        serve("/llms-full.txt", Answer.of("text/plain", accented))),
                fault(
                        "wrong-charset",
                        "Latin-1 called UTF-8",
                        serve(
                                "/llms-full.txt",
                                Answer.of(
                                        "text/plain; charset=utf-8", accented.getBytes(StandardCharsets.ISO_8859_1)))),
                harmless(
                        "ASCII with no charset", serve("/llms-full.txt", Answer.of("text/plain", SampleSite.MARKDOWN))),
                harmless(
                        "UTF-8 called so",
                        serve("/llms-full.txt", Answer.of("text/plain;charset=\"UTF-8\"", accented))),
                fault(
                        "long-cache",
                        "cached for a year",
                        index(answer -> answer.with("Cache-Control", "public, max-age=31536000"))),
                fault(
                        "long-cache",
                        "expires in years",
                        index(answer -> answer.with("Expires", "Fri, 01 Jan 2100 00:00:00 GMT"))),
                harmless("cached for an hour", index(answer -> answer.with("Cache-Control", "max-age=3600"))),
                fault(
                        "redirected-file",
                        "the index has moved",
                        site -> site.server
                                .on("/llms.txt", Answer.redirect("/new.txt"))
                                .on("/new.txt", Answer.text(site.index()))),
                fault(
                        "cross-host-redirect",
                        "the index is elsewhere",
                        site -> site.server
                                .on("/llms.txt", Answer.redirect(site.elsewhere("/new.txt")))
                                .on("/new.txt", Answer.text(site.index()))),
                fault(
                        "soft-404",
                        "success for any URL",
                        site -> site.server.otherwise(call -> Answer.html("<html><h1>Not found</h1>"))),
                fault(
                        "deployed-index-differs",
                        "an old index",
                        site -> site.committed = Optional.of(site.index() + "- [New](new.md)\n")),
                harmless("the committed index", site -> site.committed = Optional.of(site.index())),
                fault(
                        "low-coverage",
                        "unlisted docs",
                        site -> site.server.on("/sitemap.xml", site.sitemap("/guide/", "/other/"))),
                harmless(
                        "unlisted posts",
                        site -> site.server.on("/sitemap.xml", site.sitemap("/guide/", "/blog/one/"))),
                fault("path-unavailable", "no /ai", config("audit: {paths: [/ai]}")),
                fault("path-unavailable", "a key page is gone", config("audit: {key-pages: [pricing/]}")),
                harmless(
                        "/ai resolves",
                        config("audit: {paths: [/ai], key-pages: [guide/]}")
                                .andThen(serve("/ai", Answer.text("Hello")))));
    }

    static Stream<Change> links() {
        return Stream.of(
                fault("unreachable-link", "a dead link", site -> site.link(site.url("/gone.md"))),
                fault("relative-link unreachable-link", "a dead relative link", site -> site.link("gone.md")),
                fault("relative-link", "a sound relative link", site -> site.link("index.md")),
                fault(
                        "unreachable-link",
                        "a dead link in a nested index",
                        site -> site.link(
                                "/api/llms.txt", Answer.text(site.index().replace("guide/", "gone/")))),
                harmless(
                        "indexes that list each other",
                        site -> site.link(
                                "/api/llms.txt",
                                Answer.text(
                                        site.index() + "- [Up](" + site.url("/llms.txt") + "): The main index.\n"))),
                fault(
                        "unreachable-external-link",
                        "a dead link to another site",
                        site -> site.link(site.elsewhere("/gone"))),
                harmless("a sound link to another site", site -> site.link(site.elsewhere("/guide/"))),
                harmless("an address", site -> site.link("mailto:docs@example.com")),
                fault("link-timed-out", "a gateway gives up", site -> site.link("/slow.md", Answer.status(504))),
                fault("link-blocked", "a challenge", site -> site.link("/guarded.md", SampleSite.CHALLENGE)),
                fault(
                        "private-link",
                        "this server under a name that nobody gave",
                        site -> site.link(site.server.url("127.1", "/guide/"))),
                fault(
                        "error-page-served",
                        "HTML for Markdown",
                        site -> site.link("/gone.md", Answer.html("<html><h1>Oops</h1>"))),
                fault("error-page-served soft-404", "a link to the fallback page", site -> {
                    site.server.otherwise(call -> Answer.html("<html><h1>Nothing at " + call.path() + "</h1>"));
                    site.link(site.url("/gone/"));
                }),
                fault("error-page-served soft-404", "a link that is sent home like any wrong URL", site -> {
                    site.server.otherwise(call -> Answer.redirect("/"));
                    site.link(site.url("/gone/"));
                }),
                fault(
                        "login-wall",
                        "a link to a sign-on",
                        serve("/login", Answer.text("Who?"))
                                .andThen(site -> site.link("/inner/", Answer.redirect("/login?next=/inner/")))),
                fault("login-wall", "a login form", site -> site.link("/inner/", Answer.html(LOGIN_FORM))),
                harmless("a page that shows a login form", guide("</main>", "<input type=password></main>")),
                fault("links-to-html", "HTML links beside Markdown", site -> site.link(site.url("/"))));
    }

    static Stream<Change> pages() {
        return Stream.of(
                fault(
                        "no-page-title",
                        "only an icon's title",
                        guide("<title>.*?</title>(.*<body>)", "$1<svg><title>Icon</title></svg>")),
                fault("no-meta-description", "a blank description", guide("About it.", " ")),
                fault("no-canonical", "no canonical URL", guide("<link rel=\"canonical\".*?>", "")),
                fault("wrong-canonical", "another page as canonical", guide("(canonical\" href=\").*?\"", "$1/\"")),
                fault(
                        "wrong-canonical",
                        "another host as canonical",
                        guide("(canonical\" href=\")http://127.0.0.1", "$1http://localhost")),
                fault("wrong-canonical", "two canonical URLs", guideHeader("Link", "</other>; rel=canonical")),
                harmless("another spelling as canonical", guide("(canonical\" href=\").*?\"", "$1index.html\"")),
                fault(
                        "not-indexable",
                        "noindex in a tag",
                        guide("<title>", "<meta name=\"ROBOTS\" content=\"NoIndex, follow\"><title>")),
                fault("not-indexable", "none in a header", guideHeader("X-Robots-Tag", "googlebot: none")),
                harmless("no image preview", guideHeader("X-Robots-Tag", "index, max-image-preview: none")),
                fault("no-open-graph", "no og:image", guide("og:image", "other")),
                fault("no-twitter-card", "no card", guide("twitter:card", "other")),
                fault("no-json-ld", "no JSON-LD", guide("application/ld\\+json", "text/plain")),
                fault("invalid-json-ld", "a trailing comma", guide("\"TechArticle\"", "\"TechArticle\",")),
                fault("invalid-json-ld", "no type", guide("@type", "name")),
                harmless("a graph", guide("\"@type\": \"TechArticle\"", "\"@graph\": []")),
                fault(
                        "empty-shell",
                        "only a script",
                        guide("<main>.*</main>", "<div id=root></div><script src=/app.js></script>")),
                harmless(
                        "a script beside the text",
                        guide("</main>", "</main><script src=/app.js></script><script>location.href = x</script>")),
                fault(
                        "client-redirect",
                        "a meta refresh",
                        guide("<title>", "<meta http-equiv=\"Refresh\" content=\"0; URL=/\"><title>")),
                fault(
                        "client-redirect",
                        "a scripted redirect",
                        guide("<main>.*</main>", "<script>window.location.replace('/')</script>")));
    }

    static Stream<Change> markdown() {
        return Stream.of(
                fault("broken-relation no-markdown-url", "no .md", serve("/index.md", Answer.status(404))),
                fault(
                        "no-markdown-negotiation",
                        "HTML whatever is asked",
                        site -> site.page("/guide/", answer -> Answer.html(site.html("/guide/")))),
                fault("no-vary-accept", "Vary names something else", guideHeader("Vary", "Accept-Encoding")),
                fault("no-alternate-link", "only a feed as alternate", guide("text/markdown", "application/rss+xml")),
                fault("no-describedby-link", "no describedby", guide("describedby", "help")),
                fault("broken-relation", "describedby leads nowhere", guide("(describedby\" href=\")", "$1/old")),
                harmless(
                        "relations in a header",
                        site -> site.page(
                                "/guide/",
                                answer -> answer.headers().containsKey("Vary")
                                        ? answer
                                        : Answer.html(site.html("/guide/")
                                                        .replaceAll("<link rel=\"(alternate|describedby).*?>", ""))
                                                .with(
                                                        "Link",
                                                        "<index.md>; title=\"a, <b>\"; rel=alternate; type=\"text/markdown\", </llms.txt>; rel=\"help describedby\""))),
                fault("no-index-pointer", "a pointer only in the navigation", guide("<a href.*?</a>", "<nav>$0</nav>")),
                fault(
                        "no-index-pointer",
                        "none in the Markdown",
                        guideMarkdown(SampleSite.MARKDOWN.replace("/llms.txt", "none"))),
                fault(
                        "markdown-too-large",
                        "a long page",
                        guideMarkdown(SampleSite.MARKDOWN + "\nMore words.\n".repeat(4000))),
                fault(
                        "markdown-lacks-text",
                        "half the page",
                        guideMarkdown(SampleSite.MARKDOWN.split("Step4")[0])),
                harmless(
                        "the same text with markup",
                        guideMarkdown(SampleSite.MARKDOWN.replaceAll("widget\\d", "[**$0**](#top)"))),
                fault(
                        "markdown-relative-link",
                        "a relative link",
                        guideMarkdown(SampleSite.MARKDOWN + "\n[Next](../next.md)\n")),
                harmless("a relative link in code", guideMarkdown(SampleSite.MARKDOWN + "\n`[Next](../next.md)`\n")),
                fault("unclosed-fence", "an open fence", guideMarkdown(SampleSite.MARKDOWN + "\n```sh\nls\n")));
    }

    static Stream<Change> crawlers() {
        Consumer<SampleSite> noTraining = robots("User-agent: GPTBot\nDisallow: /\n");
        return Stream.of(
                fault(
                        "search-crawler-disallowed training-crawler-disallowed user-agent-disallowed",
                        "everyone is banned",
                        robots("User-agent: *\nDisallow: /\n")),
                fault(
                        "search-crawler-disallowed",
                        "a search crawler is banned",
                        robots("User-agent: oai-searchbot\nDisallow: /\n")),
                fault(
                        "user-agent-disallowed",
                        "an agent is kept from Markdown",
                        robots("User-agent: Claude-User\nDisallow: /*.md$\n")),
                fault("training-crawler-disallowed", "a training crawler is banned", noTraining),
                harmless("as the config asks", noTraining.andThen(config("discovery: {disallow: [training]}"))),
                fault(
                        "training-crawler-disallowed",
                        "against the config",
                        noTraining.andThen(config("discovery: {disallow: [training], allow: [GPTBot]}"))),
                harmless(
                        "other paths and a long delay",
                        robots("User-agent: *\nDisallow: /admin/\nCrawl-delay: 9000\n")),
                fault(
                        "crawler-challenged",
                        "one name is challenged",
                        site -> site.server.on(
                                "/llms.txt",
                                call -> call.header("User-Agent").contains("Claude-User")
                                        ? SampleSite.CHALLENGE
                                        : Answer.text(site.index()))));
    }

    static Stream<Change> changes() {
        return Stream.of(files(), delivery(), links(), pages(), markdown(), crawlers())
                .flatMap(Function.identity());
    }

    @ParameterizedTest
    @MethodSource("changes")
    void findsExactlyTheFault(Change change) {
        try (SampleSite site = new SampleSite()) {
            change.apply().accept(site);

            List<Finding> findings = site.audit();

            String rules =
                    findings.stream().map(Finding::rule).distinct().sorted().collect(Collectors.joining(" "));
            assertThat(rules).as("%s: %s", change, findings).isEqualTo(change.rules());
        }
    }

    @Test
    void everyRuleHasAFault() {
        List<String> fired = changes()
                .flatMap(change -> Arrays.stream(change.rules().split(" ")))
                .toList();

        assertThat(Stream.<Rule>concat(Stream.of(AuditRule.values()), Stream.of(LinkRule.values()))
                        .map(Rule::id))
                .isSubsetOf(fired);
    }
}
