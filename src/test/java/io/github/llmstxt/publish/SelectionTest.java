package io.github.llmstxt.publish;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noindex: true                                           | noindex
            robots: NoIndex, follow                                 | noindex
            head: [[meta, {name: robots, content: noindex}]]        | noindex
            head: [{tag: meta, attrs: {name: robots, content: noindex}}] | noindex
            llms: false                                             | excluded by its front matter
            llms: {exclude: true}                                   | excluded by its front matter
            """)
    void frontMatterHidesAPage(String frontMatter, String reason) {
        Workspace site = Sites.mkdocs(scratch).write("docs/a.md", "---\n" + frontMatter + "\n---\n# A\n");

        assertThat(site.fates()).containsEntry("docs/a.md", Sites.URL + "a/ (" + reason + ")");
    }

    @Test
    void onlyTheSitesOwn404PageIsHidden() {
        Workspace site =
                Sites.mkdocs(scratch).write("docs/404.md", "# Lost").write("docs/errors/404.md", "# Not found");

        assertThat(site.fates())
                .containsEntry("docs/404.md", Sites.URL + "404/ (404 page)")
                .containsEntry("docs/errors/404.md", Sites.URL + "errors/404/");
    }

    @Test
    void excludeBeatsIncludeAndAFolderStandsForItsPages() {
        Workspace site = Sites.mkdocs(scratch).write("llmstxt.yml", "include: [docs/guide]\nexclude: ['**/old.md']");
        Stream.of("guide/a", "guide/old", "b").forEach(name -> site.write("docs/" + name + ".md", Sites.page(name)));
        site.generate();

        assertThat(Sites.outline(site.output("llms.txt")).values()).containsExactly(List.of("guide/a"));
    }

    @Test
    void aSettingThatMatchesNothingIsAFinding() {
        Workspace site = Sites.mkdocs(scratch)
                .write("docs/a.md", "# A")
                .write("llmstxt.yml", "title: T\noptional: [docs/b.md]\nversions: [v9]");

        assertThat(site.generate().err())
                .contains("llmstxt.yml:2", "`docs/b.md` in `optional`", "llmstxt.yml:3", "`v9` in `versions`");
    }

    @Test
    void twoPagesAtOneUrlAreAWarningButTwoInOneFileAnError() {
        Workspace site = Sites.mkdocs(scratch)
                .write("docs/a.md", "# A")
                .write("docs/b.md", "# B")
                .write("llmstxt.yml", "overrides: {docs/b.md: {url: a/}}");

        assertThat(site.generate().err()).contains("docs/b.md:1", "docs/a.md", "duplicate-route");
        Workspace.Result result = site.run("generate", "--pages", "--out", "../pages");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("docs/b.md", "docs/a.md", "a/index.md");
    }

    @Test
    void noPagesIsAnErrorThatSaysWhy() {
        Workspace.Result result = Sites.mkdocs(scratch)
                .write("docs/a.md", "# A")
                .write("llmstxt.yml", "exclude: '**'")
                .run("generate");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("found no pages", "`inspect`");
    }

    @Test
    void listingsCanBeDropped() {
        Workspace site = Sites.mkdocs(scratch)
                .write("llmstxt.yml", "budget: {drop-listings: true}")
                .write("docs/index.md", "# All\n\n- [A](a.md)\n- [B](b.md)\n- [C](c.md)\n");
        Stream.of("a", "b", "c").forEach(name -> site.write("docs/" + name + ".md", Sites.page(name)));

        assertThat(site.fates())
                .containsEntry("docs/index.md", Sites.URL + " (only lists other pages)")
                .containsEntry("docs/a.md", Sites.URL + "a/");
    }

    @Test
    void anExcludedPageNeedNotBeReadable() {
        Workspace repository = new Workspace(scratch)
                .write("README.md", Sites.page("A"))
                .write("docs/b.md", "---\ntitle: a: b\n---\n");
        assertThat(repository.run("inspect").status()).isEqualTo(2);

        assertThat(repository.write("llmstxt.yml", "exclude: docs/b.md").fates())
                .containsEntry("docs/b.md", "docs/b.md (excluded by the config)");
    }

    @Test
    void twoEndpointsThatWouldShareAFileAreAFinding() {
        Workspace site = Sites.mkdocs(scratch)
                .write("llmstxt.yml", "openapi: {specs: [{path: api.yml, url: 'api#{operationId}'}]}")
                .write("api.yml", """
                        openapi: 3.1.0
                        info: {title: Tides, version: '1'}
                        paths:
                          /a: {get: {operationId: list_tides}}
                          /b: {get: {operationId: list.tides}}
                        """)
                .write("docs/a.md", Sites.page("A"));

        assertThat(site.generate().err()).doesNotContain("duplicate-route");
        assertThat(site.generate("--pages").err()).contains("api#list.tides is left out", "api/list-tides.md");
    }
}
