package io.github.llmstxt.check.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.remote.http.ClientPolicy;
import io.github.llmstxt.remote.http.LoopbackServer;
import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import io.github.llmstxt.remote.http.LoopbackServer.Call;
import io.github.llmstxt.remote.http.WebClient;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A site on loopback in which the audit finds nothing, until a test breaks one thing. */
final class SampleSite implements AutoCloseable {
    static final List<String> PARAGRAPHS = IntStream.rangeClosed(1, 6)
            .mapToObj(n -> "Step%d installs widget%d, starts engine%d, checks gauge%d, then reports figure%d."
                    .replace("%d", "" + n))
            .toList();
    static final String MARKDOWN = "# Page\n\nIndex: /llms.txt\n\n" + String.join("\n\n", PARAGRAPHS) + "\n";
    static final Answer CHALLENGE =
            Answer.html("<html><title>Just a moment...</title></html>").withStatus(403);

    final LoopbackServer server = new LoopbackServer();
    String config = "";
    Optional<String> committed = Optional.empty();
    ClientPolicy policy = LoopbackServer.IMPATIENT;

    SampleSite() {
        server.on("/llms.txt", Answer.text(index()))
                .on("/llms-full.txt", Answer.text(MARKDOWN))
                .on("/sitemap.xml", sitemap("/", "/guide/"));
        robots("User-agent: *\nAllow: /\n");
        for (String path : List.of("/", "/guide/")) {
            page(path, UnaryOperator.identity());
            server.on(path + "index.md", markdown(MARKDOWN));
        }
    }

    static Answer markdown(String text) {
        return Answer.of("text/markdown; charset=utf-8", text);
    }

    String url(String path) {
        return server.url(path);
    }

    /** This server, under a name that makes it another host. */
    String elsewhere(String path) {
        return server.url("localhost", path);
    }

    String index() {
        return "# Widgets\n\n> Tools for widgets.\n\n## Docs\n\n- [Guide](" + url("/guide/index.md")
                + "): How to start the engine.\n";
    }

    void link(String url) {
        server.on("/llms.txt", Answer.text(index() + "- [More](" + url + "): What else there is to know.\n"));
    }

    void link(String path, Answer answer) {
        server.on(path, answer);
        link(url(path));
    }

    void robots(String rules) {
        server.on("/robots.txt", Answer.text(rules + "\nSitemap: " + url("/sitemap.xml") + "\n"));
    }

    Answer sitemap(String... paths) {
        String urls = Arrays.stream(paths)
                .map(path -> "<url><loc>" + url(path) + "</loc></url>")
                .collect(Collectors.joining());
        return Answer.of("application/xml", "<?xml version=\"1.0\"?><urlset>" + urls + "</urlset>");
    }

    String html(String path) {
        return """
                <!doctype html><html><head><title>Page at %2$s</title>
                <meta name="description" content="About it."><link rel="canonical" href="%1$s">
                <meta property="og:title" content="T"><meta property="og:type" content="article">
                <meta property="og:image" content="/i.png"><meta property="og:url" content="%1$s">
                <meta name="twitter:card" content="summary">
                <script type="application/ld+json">{"@context": "https://schema.org", "@type": "TechArticle"}</script>
                <link rel="alternate" type="text/markdown" href="index.md"><link rel="describedby" href="/llms.txt">
                </head><body><a href="/llms.txt">Index</a><main><h1>Page</h1><p>%3$s</p></main></body></html>
                """.formatted(url(path), path, String.join("</p><p>", PARAGRAPHS));
    }

    void page(String path, UnaryOperator<Answer> edit) {
        server.on(
                path,
                call -> edit.apply(
                        wantsMarkdown(call) ? markdown(MARKDOWN).with("Vary", "Accept") : Answer.html(html(path))));
    }

    /** Replaces the first match of a pattern in the guide's HTML. */
    void editGuide(String pattern, String replacement) {
        String edited = html("/guide/").replaceFirst("(?s)" + pattern, replacement);
        assertThat(edited).isNotEqualTo(html("/guide/"));
        page("/guide/", answer -> answer.headers().containsKey("Vary") ? answer : Answer.html(edited));
    }

    List<Finding> audit() {
        return audit(new AuditTarget(url("/"), Optional.empty(), Settings.parse(config), committed));
    }

    List<Finding> audit(AuditTarget target) {
        try (WebClient client = WebClient.trusting(List.of(url("/"), elsewhere("/")), policy)) {
            return Audit.of(List.of(target), client, Progress.NONE);
        }
    }

    @Override
    public void close() {
        server.close();
    }

    private static boolean wantsMarkdown(Call call) {
        return call.header("Accept").contains("text/markdown");
    }
}
