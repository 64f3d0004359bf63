package io.github.llmstxt.framework.built;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.site.Linker;
import io.github.llmstxt.core.site.Omission;
import io.github.llmstxt.core.site.OpenRoutes;
import io.github.llmstxt.core.site.Page;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.site.Route;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.LoadContext;
import io.github.llmstxt.framework.SiteAddress;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticFolderFrameworkTest {
    private static final String WORDS = "<p>Acme makes anvils for every kind of workshop.</p>";

    private final Findings findings = new Findings();
    private Workspace site;

    @BeforeEach
    void setUp(@TempDir Path scratch) {
        site = new Workspace(scratch).write("CNAME", "acme.dev\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            docs      | <pre>{% raw %}</pre>                            | true
            docs      | <script type=module src="/src/main.tsx"></script> | false
            docs      | {% block body %}                                | false
            docs      | <link href="%PUBLIC_URL%/a.css">                | false
            docs      | <title>Code coverage report for all</title>     | false
            templates | <b>Hello</b>                                    | false
            ignored   | <b>Hello</b>                                    | false
            addon     | <b>Hello</b>                                    | false
            """)
    void detectsOnlyAFinishedHomePage(String folder, String markup, boolean isSite) {
        site.write(".gitignore", "ignored/\n")
                .write("addon/manifest.json", "{\"manifest_version\": 3}")
                .write(folder + "/index.html", page("Acme", markup));
        assertThat(detects(folder)).isEqualTo(isSite);
    }

    @Test
    void anEmptyShellIsNoSite() {
        site.write(
                "index.html",
                "<html><title>A long name for a small app</title><noscript>You need JavaScript to run this.</noscript><div id=root></div>");
        assertThat(detects("")).isFalse();
    }

    @Test
    void listsThePagesThatAreServed() {
        site.write("index.html", page("Acme", "<a href='about'>About</a> <a href='/terms.html'>Terms</a>"))
                .write("about.html", page("About", ""))
                .write("terms.html", page("Terms", "<link rel=canonical href='https://acme.dev/gone.html'>"))
                .write("de/index.html", page("Start", ""))
                .write("shop/404.html", page("Lost", ""))
                .write("thanks.html", page("Thanks", "<meta name=robots content=noindex>"))
                .write("google0123456789abcdef.html", page("Proof", ""))
                .write("parts/menu.html", WORDS)
                .write("_drafts/plan.html", page("Plan", ""))
                .write(".gitignore", "local.html\n")
                .write("local.html", page("Local", ""))
                .write("notes.md", "# Notes\n");
        assertThat(fates())
                .isEqualTo(Map.of(
                        "index.html", "https://acme.dev/",
                        "about.html", "https://acme.dev/about",
                        "terms.html", "https://acme.dev/terms.html",
                        "de/index.html", "https://acme.dev/de/ de",
                        "shop/404.html", "https://acme.dev/shop/404.html 404 page",
                        "thanks.html", "https://acme.dev/thanks.html noindex"));
    }

    @Test
    void aPageThatTheSitemapLacksIsListedIfItIsLinked() {
        site.write("index.html", page("Acme", "<a href='new.html'>New</a>"))
                .write("new.html", page("New", ""))
                .write("old.html", page("Old", ""))
                .write(
                        "sitemap.xml",
                        "<urlset xmlns='http://www.sitemaps.org/schemas/sitemap/0.9'><url><loc>https://acme.dev/</loc></url></urlset>");
        assertThat(fates())
                .containsEntry("new.html", "https://acme.dev/new.html")
                .containsEntry("old.html", "https://acme.dev/old.html unlisted");
    }

    @Test
    void titlesComeFromTheHeadAndAnUnreadablePageCostsOnlyItself() {
        site.write("index.html", page("Acme — Anvils for all", ""))
                .write(
                        "pricing.html",
                        page(
                                "Pricing — Acme",
                                "<header><nav>Menu</nav><h1>Pay less</h1></header><div><span>Free</span><span>forever</span></div>"))
                .write("deep.html", page("Deep", "<div>".repeat(300)));
        Site loaded = load();
        Page pricing = loaded.pages().get(1);
        Repository repository = Repository.at(site.root());
        PageContext context = new PageContext(
                pricing,
                new Linker(loaded, repository, Optional.empty(), findings),
                repository,
                Settings.parse(""),
                findings);
        assertThat(loaded.title()).isEqualTo("Acme");
        assertThat(pricing.title()).contains("Pricing");
        assertThat(pricing.content().toMarkdown(context)).startsWith("# Pay less\n\nFree forever");
        assertThat(findings.sorted())
                .extracting(Finding::path, Finding::severity)
                .containsExactly(tuple("deep.html", Severity.WARNING));
    }

    @Test
    void routesOfJekyllAndOfRewritesAreOpen() {
        site.write("guide.md", "# Guide\n");
        assertThat(open("guide.html", "other.html")).containsExactly("guide.html");
        site.write(".github/workflows/pages.yml", "- uses: actions/upload-pages-artifact@v3\n");
        assertThat(open("guide.html")).isEmpty();
        site.write("_redirects", "/app/* /index.html 200\n/u/:name /user.html 200\n/* /404.html 404\n")
                .write("vercel.json", "{\"redirects\": [{\"source\": \"/old/:path*\"}]}");
        assertThat(open("app/a/b", "u/ann", "u/ann/x", "old", "older")).containsExactly("app/a/b", "u/ann", "old");
    }

    private Site load() {
        return new StaticFolderFramework()
                .load(new LoadContext(
                        Repository.at(site.root()),
                        RepoPath.ROOT,
                        RepoPath.ROOT,
                        Settings.parse(""),
                        Optional.empty(),
                        Instant.EPOCH,
                        findings,
                        new SiteAddress(Optional.empty(), loading -> Optional.empty())));
    }

    /** Each page's URL, then its language or why it is left out. */
    private Map<String, String> fates() {
        Site loaded = load();
        return loaded.pages().stream()
                .collect(Collectors.toMap(
                        page -> page.source().value(),
                        page -> (loaded.url().resolve(page.route()) + " "
                                        + page.omission()
                                                .map(Omission::reason)
                                                .orElse(page.edition().language()))
                                .strip()));
    }

    private List<String> open(String... paths) {
        List<OpenRoutes> routes =
                new StaticHost(Repository.at(site.root()), RepoPath.ROOT).openRoutes(List.of(RepoPath.of("guide.md")));
        return Stream.of(paths)
                .filter(path -> routes.stream().anyMatch(open -> open.includes(Route.of(path))))
                .toList();
    }

    private boolean detects(String folder) {
        return new StaticFolderFramework().detects(Repository.at(site.root()), RepoPath.of(folder));
    }

    private static String page(String title, String markup) {
        return "<!doctype html><html><title>" + title + "</title><body>" + markup + WORDS;
    }
}
