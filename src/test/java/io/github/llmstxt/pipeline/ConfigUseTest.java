package io.github.llmstxt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a config is found and applied, and where its errors point. */
class ConfigUseTest {
    @TempDir
    Path scratch;

    private Workspace site(String config) {
        return Sites.mkdocs(scratch).write("docs/a.md", Sites.page("A")).write("llmstxt.yml", config);
    }

    private Workspace nested() {
        return new Workspace(scratch)
                .write("web/mkdocs.yml", "site_name: X\nsite_url: " + Sites.URL)
                .write("web/docs/a.md", Sites.page("A"))
                .write("web/llmstxt.yml", "title: Configured\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "framework: mkdoks",
                "path: gone",
                "html: gone",
                "content: {folders: [{path: gone}]}",
                "outputs: mkdocs.yml",
                "outputs: ['..']",
                "budget: {characters: 9}",
                "site-url: docs.example",
                "discovery: {robots: true, allow: ['a b']}",
                "sections: [{title: ''}]",
                "bundles: [{name: ' ', pages: docs}]"
            })
    void aBadValueIsAnErrorAtItsLine(String line) {
        assertThat(site("title: T\n" + line).run("generate").err()).startsWith("llmstxt.yml:2: error: ");
        assertThat(site("title: T\nsites:\n- " + line).run("generate").err()).startsWith("llmstxt.yml:3: error: ");
    }

    @Test
    void aBadFlagIsNotBlamedOnTheConfig() {
        assertThat(site("framework: mkdocs")
                        .run("generate", "--framework", "nope")
                        .err())
                .startsWith("error: ");
    }

    @Test
    void theConfigBesideASiteAppliesToItsBuiltPagesToo() {
        Workspace site = nested().write(
                        "web/site/a/index.html", "<html><body><main><h1>A</h1><p>Built.</p></main></body></html>");
        site.succeed("generate", "--html", "web/site");

        assertThat(site.read("web/site/llms-full.txt"))
                .startsWith("# Configured")
                .contains("Built.");
    }

    @Test
    void initDoesNotHideTheConfigBesideASite() {
        Workspace site = nested();

        assertThat(site.succeed("init", "--pages").out()).contains("Kept web/llmstxt.yml", "pages: true");
        assertThat(site.exists("llmstxt.yml")).isFalse();
    }

    @Test
    void initWritesNoWorkflowThatWouldFail() {
        Workspace site = site("exclude: docs");

        assertThat(site.run("init").status()).isEqualTo(2);
        assertThat(site.exists(".github")).isFalse();
    }

    @Test
    void anOverrideEitherAppliesOrIsReported() {
        Workspace site = site("overrides:\n  ./docs/a.md: {title: Own}\n  docs/*.md: {title: All}\n");

        assertThat(site.generate().err()).contains("`docs/*.md` in `overrides`").doesNotContain("./docs/a.md");
        assertThat(site.output("llms.txt")).contains("[Own]");
    }

    @Test
    void aGlobMayBeTheWholeFolderOrAPathWithBrackets() {
        Workspace site = site("include: .\nexclude: ['docs/[id].md']").write("docs/[id].md", Sites.page("Hidden"));
        site.generate();

        assertThat(site.output("llms.txt")).contains("[A]").doesNotContain("Hidden");
    }

    @Test
    void aKeyWrittenTwiceIsAnError() {
        assertThat(site("exclude: a\nexclude: b").run("generate").err())
                .startsWith("llmstxt.yml:2: error: `exclude` is already set on line 1");
    }

    @Test
    void aNegatedExclusionIsReported() {
        assertThat(site("exclude: ['!docs/a.md', gone]").generate().err())
                .contains("`!docs/a.md` in `exclude`")
                .doesNotContain("gone");
    }

    @Test
    void theHtmlFlagStartsAtTheWorkingDirectoryWhateverThePath() {
        Workspace site = nested().write("llmstxt.yml", "path: web")
                .write("web/site/a/index.html", "<main><h1>A</h1><p>Built.</p></main>");
        site.succeed("generate", "--html", "web/site");

        assertThat(site.read("web/site/llms-full.txt")).contains("Built.");
    }

    @Test
    void oneOfTheRepositorysListedSitesCanBeRunAlone() {
        Workspace site = nested().delete("web/llmstxt.yml")
                .write("api/README.md", Sites.page("API"))
                .write(".github/llmstxt.yml", "sites: [{path: api}, {path: web, title: Listed}]");
        site.succeed("generate", "web");

        assertThat(site.read("web/docs/llms.txt")).startsWith("# Listed");
        assertThat(site.exists("api/llms.txt")).isFalse();
    }

    @Test
    void twoOutputsThatClaimOnePathAreAnErrorAtTheKeyThatMakesTheSecond() {
        String bundles = "title: T\nbundles: [{name: a, pages: docs}, {name: a, pages: docs}]";
        Workspace sites =
                site("sites:\n- path: .\n- path: api\n  outputs: [../docs]").write("api/README.md", Sites.page("API"));

        assertThat(sites.run("generate").err()).startsWith("llmstxt.yml:4: error: two outputs claim docs/llms.txt");
        assertThat(site(bundles).run("generate").err()).startsWith("llmstxt.yml:2: error: ");
    }
}
