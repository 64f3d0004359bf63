package io.github.llmstxt.index;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.testing.Workspace;
import io.github.llmstxt.text.Progress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CuratedIndexTest {
    private static final String MKDOCS = "site_name: Acme\nsite_url: https://x.example/p/\n";
    /** Six lines, so that the first item is on line 7. */
    private static final String HEAD = "# Acme\n\n> Ours.\n\n## Start\n\n";

    private Workspace repo;

    @BeforeEach
    void site(@TempDir Path scratch) {
        repo = new Workspace(scratch).write("mkdocs.yml", MKDOCS).write("docs/index.md", "# Acme\n\nHome.\n");
    }

    private void page(String path, String title) {
        repo.write("docs/" + path, "# " + title + "\n\nTells all about the subject.\n");
    }

    private static Publication publish(Repository repository) {
        Request request =
                new Request(RepoPath.ROOT, Optional.empty(), Map.of(), Optional.empty(), false, Instant.EPOCH);
        return Pipeline.publish(repository, request, Progress.NONE).get(0);
    }

    private CuratedIndex guard(String text) {
        Repository repository = Repository.at(repo.root());
        Publication publication = publish(repository);
        return CuratedIndex.guard(
                text, publication.site().serving().folder().resolve("llms.txt"), publication, repository);
    }

    private static List<String> places(CuratedIndex index) {
        return index.findings().stream()
                .map(finding -> finding.rule() + ":" + finding.line())
                .toList();
    }

    private static String item(String title, String route) {
        return "- [" + title + "](https://x.example/p/" + route + ")\n";
    }

    @Test
    void keepsEveryByteButTheMovedUrl() {
        page("setup/install.md", "Installing");
        String text =
                "\uFEFF#  Acme\r\n\r\nKeep  this\t\n## S\r\r*   [Go](https://x.example/p/install/?a#b \"t\") -  ours  \r\n\r\n[ref][]\n\n[ref]: <install/>";
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text.replace("install/", "setup/install/"));
        assertThat(places(index)).containsExactly("moved-link:6", "moved-link:10");
        assertThat(index.findings().get(1).suggestion()).contains("[ref]: <setup/install/>");
        assertThat(guard(index.text())).isEqualTo(new CuratedIndex(index.text(), List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "https://x.example/p/install/index.md, https://x.example/p/setup/install/index.md",
        "http://x.example/p/install.html, https://x.example/p/setup/install/",
        "/p/install, /p/setup/install/",
        "/p/install.md, /p/setup/install.md",
        "/p/install/index.html.md, /p/setup/install/index.html.md",
        "https://x.example/p/renamed/, https://x.example/p/setup/install/"
    })
    void aRepairKeepsTheLinksManner(String before, String after) {
        page("setup/install.md", "Install it");

        assertThat(guard(HEAD + "- [Install it](" + before + ")\n").text())
                .isEqualTo(HEAD + "- [Install it](" + after + ")\n");
    }

    @Test
    void followsTheGeneratorsRedirectsWithinTheSite() {
        repo.write(
                "mkdocs.yml",
                MKDOCS
                        + "plugins:\n- redirects:\n    redirect_maps:\n      old.md: new.md#part\n      chat.md: https://chat.example/\n");
        page("new.md", "Other");
        CuratedIndex index = guard(HEAD + item("Old", "old/") + item("Chat", "chat/"));

        assertThat(index.text()).isEqualTo(HEAD + item("Old", "new/#part") + item("Chat", "chat/"));
        assertThat(places(index)).containsExactly("moved-link:7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            docs/_redirects | /p/old/intro /p/new/intro/ # moved        | moved-link:8
            docs/_redirects | https://x.example/p/old/* /p/new/:splat 301! | moved-link:8
            docs/_redirects | /p/old/:name /p/new/:name 302             |
            docs/_redirects | /p/old/* /p/new/intro/                    |
            docs/_redirects | /p/old/* https://y.example/:splat 200     |
            docs/_redirects | /p/old/* /p/gone/:splat                   | dead-link:8
            docs/_redirects | /p/old/* /p/old/old/:splat                | dead-link:8
            docs/_redirects | /p/old/intro /p/new/intro/ 404            | dead-link:8
            docs/_redirects | /* /p/index.html 200                      | dead-link:8
            netlify.toml    | redirects = [{from = "/p/old/intro/", to = "/p/new/intro", status = 301}] | moved-link:8
            vercel.json     | {"redirects": [{"source": "/p/old/:rest*", "destination": "/p/new/:rest*"}]} | moved-link:8
            vercel.json     | {"redirects": [{"source": "/p/old/(.*)", "destination": "/p/new/$1", "permanent": false}]} |
            vercel.json     | {"redirects": [{"source": "/p/old/intro", "destination": "/p/", "has": []}]} | dead-link:8
            vercel.json     | {"redirects": [                           | dead-link:8
            """)
    void followsTheHostsRedirectsAndRepairsOnlyAPermanentMove(String file, String rules, @Nullable String finding) {
        page("new/intro.md", "Other");
        repo.write(file, rules);
        String text = HEAD + item("New", "new/intro/") + item("Old", "old/intro/");

        CuratedIndex index = guard(text);

        assertThat(places(index)).isEqualTo(Stream.ofNullable(finding).toList());
        assertThat(index.text()).isEqualTo("moved-link:8".equals(finding) ? text.replace("old/", "new/") : text);
    }

    @Test
    void anyRedirectsFileLeavesALiveLinkAlone() {
        page("a.md", "A");
        List<String> pieces = List.of(
                "/",
                "/p/",
                "old",
                "*",
                ":x",
                ":x*",
                "(.*)",
                "$1",
                "\\",
                "%",
                "..",
                " ",
                " /",
                "\n/p/",
                "#",
                "https://");
        Random random = new Random(5);
        Publication publication = publish(Repository.at(repo.root()));
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
            String rules =
                    random.ints(25, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            repo.write("docs/_redirects", rules);
            String text = HEAD + item("A", "a/") + item("Old", "old/old/");
            assertThat(CuratedIndex.guard(text, RepoPath.of("docs/llms.txt"), publication, Repository.at(repo.root()))
                            .text())
                    .as(rules)
                    .startsWith(HEAD + item("A", "a/"));
        }
    }

    @Test
    void knowsWhatMintlifyServesWithNoSource() {
        repo.delete("mkdocs.yml")
                .write("llmstxt.yml", "site-url: https://x.example/p/\n")
                .write("docs.json", """
                {"name": "Acme", "theme": "mint", "navigation": {"pages": ["docs/intro"]},
                 "redirects": [{"source": "/was/:slug*", "destination": "/docs/:slug*"}]}""");
        page("intro.md", "Intro");
        String text = HEAD + item("I", "was/intro.md") + item("D", "docs") + item("M", "mcp") + item("S", "skill.md");

        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text.replace("was/", "docs/"));
        assertThat(places(index)).containsExactly("moved-link:7");
    }

    @Test
    void theHomePageNeedsNoLineUnderAnyName() {
        repo.write("mkdocs.yml", MKDOCS + "use_directory_urls: false\n");
        page("a.md", "A");

        assertThat(guard(HEAD + item("A", "a.html")).findings()).isEmpty();
    }

    @Test
    void hugoServesATopFolderThatHasNoIndexPage() {
        repo.delete("mkdocs.yml")
                .write("hugo.toml", "baseURL = 'https://x.example/p/'\ntitle = 'Acme'\n")
                .write("content/api/v1/a.md", "---\ntitle: A\n---\nText.\n");

        assertThat(places(guard(HEAD + item("A", "api/v1/a/") + item("API", "api/") + item("V1", "api/v1/"))))
                .containsExactly("dead-link:9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://raw.githubusercontent.com/acme/docs/refs/heads/main/",
                "https://github.com/acme/docs/blob/main/"
            })
    void aLinkToAPagesSourceOnGitHubListsIt(String prefix) {
        page("a.md", "A");
        page("b.md", "B");
        repo.write("docs/llms.txt", HEAD + "- [A](" + prefix + "docs/a.md): Notes.\n");

        assertThat(repo.run("check").out()).containsOnlyOnce("warning:").contains("- [B](" + prefix + "docs/b.md)");
    }

    @Test
    void anotherProjectsReadmeIsNoModelForANewLine() {
        repo.delete("mkdocs.yml").delete("docs/index.md").write("README.md", "# Acme\n\nShips parcels.\n");
        page("a.md", "A");

        assertThat(guard(HEAD + "- [Other](https://github.com/other/tool/blob/main/README.md)\n")
                        .findings())
                .singleElement()
                .matches(finding -> finding.suggestion().orElseThrow().contains("[A](docs/a.md)"));
    }

    @Test
    void aJekyllTemplateIsJudgedOnlyByItsLiteralLinks() {
        String text = "---\nlayout: null\n---\n" + HEAD + item("Gone", "gone.html");
        String tags =
                "- [A]({{site.url}}/a.html)\n{% for p in site.pages %}\n- [{{ p.title }}]({{p.url}})\n{% endfor %}\n";
        repo.delete("mkdocs.yml")
                .delete("docs/index.md")
                .write("_config.yml", "title: Acme\nurl: https://x.example\nbaseurl: /p\n")
                .write("a.md", "---\ntitle: A\n---\nTells all about the subject.\n")
                .write("llms.txt", text + tags)
                .succeed("generate");

        assertThat(repo.read("llms.txt")).isEqualTo(text + tags);
        assertThat(repo.run("check").out()).contains("llms.txt:10: error", "is a template", "1 error, 1 note.");
        assertThat(repo.write("llms.txt", text).run("check").out())
                .contains("unlisted-page")
                .doesNotContain("missing-title");
    }

    @Test
    void aFindingKeepsItsLineWhileTheConfigAddsOthers() {
        List.of("a", "b", "c").forEach(name -> page(name + ".md", name));
        repo.write("llmstxt.yml", "curated: {add-pages: true}\n")
                .write("docs/llms.txt", HEAD + item("A", "a/") + item("C", "c/?utm_source=x"));

        assertThat(repo.run("check").out()).containsPattern("llms.txt:8: .*link-with-query");
    }

    @Test
    void anUnclearMoveIsADeadLinkWithGuesses() {
        page("a/install.md", "A");
        page("b/install.md", "B");
        page("a/overview.md", "Overview");
        page("a/listed.md", "Listed");
        page("a/merged.md", "Merged");
        String text = HEAD
                + item("I", "install/")
                + item("Overview", "c/overview/")
                + item("L", "listed/")
                + item("M", "x/merged/")
                + item("M", "y/merged/")
                + item("L", "a/listed/");
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text);
        assertThat(places(index))
                .startsWith("dead-link:7", "dead-link:8", "dead-link:9", "dead-link:10", "dead-link:11");
        assertThat(index.findings().get(0))
                .returns(Optional.of(""), Finding::suggestion)
                .extracting(Finding::message)
                .asString()
                .contains("https://x.example/p/a/install/ or https://x.example/p/b/install/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://x.example/pricing",
                "https://x.example.org/p/gone/",
                "https://x.example/p/",
                "https://x.example/p/llms-full.txt",
                "https://x.example/p/spec.pdf",
                "https://x.example/p/javadoc/",
                "https://x.example/p/latest/a/",
                "https://x.example/p/a",
                "https://x.example/p/a/index.html.md",
                "https://x.example/p/search/",
                "https://x.example/p/_modules/a/b.html",
                "https://x.example/p/news/page/2/",
                "https://x.example/p/playground/",
                "https://github.com/acme/other/blob/main/docs/gone.md",
                "{{site.url}}/a/",
                "https://x.example/p/docs/tags/a",
                "https://x.example/p/api/section.md",
                "mailto:a@x.example",
                "#start",
                "../mkdocs.yml"
            })
    void whatIsNoPageOfTheDocsIsNotDead(String url) {
        page("a.md", "A");
        repo.write("docs/javadoc/index.html", "<p>API").write("src/pages/playground/index.astro", "");
        String text = HEAD + item("A", "a/") + "- [X](" + url + ")\n";

        assertThat(guard(text)).isEqualTo(new CuratedIndex(text, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"guide/search/", "api/v1/tags/", "ui/a/", "v1.2/gone/"})
    void aPageThatOnlyResemblesThoseIsJudged(String route) {
        page("a.md", "A");

        assertThat(places(guard(HEAD + item("A", "a/") + item("X", route)))).containsExactly("dead-link:8");
    }

    @Test
    void theLastPageOfAFolderCanMoveOrDie() {
        repo.delete("docs/index.md");
        page("guide/a.md", "A");

        assertThat(places(guard(HEAD + item("Start", "a/") + item("P", "pricing/") + item("G", "gone/"))))
                .containsExactly("moved-link:7", "dead-link:9");
    }

    @Test
    void outsideTheDocsFolderOnlyAMatchOfNameAndTitleCounts() {
        repo.delete("mkdocs.yml")
                .delete("docs/index.md")
                .write(
                        "docusaurus.config.js",
                        "module.exports = {title: 'Acme', url: 'https://x.example', baseUrl: '/p/', presets: [['classic', {}]]};");
        List.of("Install", "Cloud", "Pricing").forEach(title -> page(title.toLowerCase(Locale.ROOT) + ".md", title));
        String text = HEAD
                + item("Install", "install")
                + item("Try it", "cloud")
                + item("Pricing", "pricing")
                + item("G", "docs/gone");
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text.replace("/install", "/docs/install"));
        assertThat(places(index))
                .filteredOn(place -> !place.startsWith("unlisted"))
                .containsExactly("moved-link:7", "dead-link:10");
    }

    @Test
    void aDraftIsNotServed() {
        repo.write("mkdocs.yml", MKDOCS + "draft_docs: soon.md\n");
        page("soon.md", "Soon");

        assertThat(places(guard(HEAD + item("Soon", "soon/")))).containsExactly("draft-link:7");
    }

    @Test
    void aNewPageIsSuggestedBesideItsNeighbours() {
        List.of("api/a", "api/b", "guide/c").forEach(name -> page(name + ".md", name));
        String line = "* [A](/p/api/a/index.md)";
        String text = HEAD + line + "\n\n## Later\n\n" + item("C", "guide/c/");
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text);
        assertThat(places(index)).containsExactly("unlisted-page:7");
        assertThat(index.findings().get(0).suggestion())
                .contains(line + "\n* [api/b](/p/api/b/index.md): Tells all about the subject.");
    }

    @Test
    void aNestedIndexCoversItsFolder() {
        page("api/a.md", "A");

        assertThat(guard(HEAD + item("API", "api/llms.txt")).findings()).isEmpty();
    }

    @Test
    void aSelectionHearsOnlyOfGapsInSectionsThatItLists() {
        IntStream.range(0, 30).forEach(number -> page("api/p" + number + ".md", "P" + number));
        List.of("a", "b").forEach(name -> page("guide/" + name + ".md", name));

        assertThat(guard(HEAD + item("A", "guide/a/")).findings())
                .extracting(finding -> finding.severity().id() + ":" + finding.line())
                .containsExactly("info:1", "warning:7");
    }

    @Test
    void addsAndRemovesLinesOnlyIfAsked() {
        repo.write("llmstxt.yml", "curated: {add-pages: true, remove-dead-links: true}\n");
        page("a.md", "A");
        page("b.md", "B");
        page("changelog.md", "Changelog");
        String parent = item("Parent", "gone/") + "  " + item("A", "a/");
        String added = "  - [B](https://x.example/p/b/): Tells all about the subject.\n\n## Optional\n\n"
                + "- [Changelog](https://x.example/p/changelog/): Tells all about the subject.";
        CuratedIndex index = guard((HEAD + item("Old", "old/") + "  wrapped\n" + parent)
                .stripTrailing()
                .replace("\n", "\r\n"));

        assertThat(index.text()).isEqualTo((HEAD + parent + added).replace("\n", "\r\n"));
        assertThat(index.findings())
                .filteredOn(finding -> finding.severity() != Severity.INFO)
                .extracting(Finding::line)
                .containsExactly(9);
        assertThat(guard(index.text()).text()).isEqualTo(index.text());
    }

    @Test
    void withNoSiteLinksNameFiles() {
        repo.delete("mkdocs.yml")
                .delete("docs/index.md")
                .write("README.md", "# Acme\n\nShips.\n")
                .write("src/main.py", "x");
        page("guide/api.md", "API");
        String text = HEAD
                + "- [A](./docs/api.md#x)\n- [S](src/)\n- [M](src/main.py)\n- [G](src/gone.py)\n- [F](llms-full.txt)\n";
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text.replace("docs/api", "docs/guide/api"));
        assertThat(places(index)).containsExactly("moved-link:7", "dead-link:10");
    }

    @Test
    void withNoKnownGeneratorOnlyLinksToFilesAreJudged() {
        repo.delete("mkdocs.yml")
                .write("README.md", "# Acme\n\nShips.\n")
                .write("llmstxt.yml", "site-url: https://x.example/p/\n");
        page("api.md", "API");
        String text = HEAD + item("API", "api/") + item("Gone", "docs/gone.md");
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text);
        assertThat(places(index)).containsOnlyOnce("dead-link:8").doesNotContain("dead-link:7");
    }

    @Test
    void aMissingOptionalPageIsOnlyANote() {
        page("changelog.md", "Changelog");

        assertThat(guard(HEAD).findings()).singleElement().returns(Severity.INFO, Finding::severity);
    }

    @Test
    void anyTextKeepsAllButMovedUrls() {
        page("setup/install.md", "Install");
        Repository repository = Repository.at(repo.root());
        Publication publication = publish(repository);
        List<String> pieces = List.of(
                "[a](/p/install/)",
                "[r]: /p/install/\n",
                "[r]",
                "[b](/p/gone/)",
                "[c]()",
                "\n",
                "\r\n",
                "\r",
                "- ",
                "> ",
                "## ",
                "  ",
                "`",
                "\uFEFF",
                "[",
                "x");
        Random random = new Random(4);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 500); round++) {
            String text = random.ints(random.nextInt(16), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String guarded = CuratedIndex.guard(text, RepoPath.of("docs/llms.txt"), publication, repository)
                    .text();

            assertThat(guarded.replace("/setup/", "/")).isEqualTo(text);
        }
    }
}
