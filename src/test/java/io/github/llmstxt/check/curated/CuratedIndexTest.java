package io.github.llmstxt.check.curated;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CuratedIndexTest extends CuratedSiteTest {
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
                "#start"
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
}
