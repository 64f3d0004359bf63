package io.github.llmstxt.framework.survey;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteChoiceTest {
    private static final String CONFIG = "site_name: X\nsite_url: https://x.example/\n";

    @TempDir
    Path scratch;

    private Workspace withSites(String... folders) {
        Workspace workspace = new Workspace(scratch).write("README.md", Sites.page("Readme"));
        for (String folder : folders) {
            workspace.write(folder + "/mkdocs.yml", CONFIG).write(folder + "/docs/a.md", Sites.page("A"));
        }
        return workspace;
    }

    private static String detected(Workspace workspace) {
        Data json = workspace.succeed("inspect", "--format", "json").json();
        return json.get("framework").text().orElseThrow() + " "
                + json.get("root").text().orElseThrow();
    }

    @Test
    void theShallowestSiteWins() {
        assertThat(detected(withSites("a/deep", "website"))).isEqualTo("mkdocs website");
    }

    @Test
    void testsExamplesDependenciesAndIgnoredFoldersDoNotCount() {
        Workspace workspace = withSites("tests/x", "examples", "node_modules/x", ".cache", "out")
                .write(".gitignore", "out/");

        assertThat(detected(workspace)).isEqualTo("plain .");
    }

    @Test
    void aTieListsTheCandidates() {
        Workspace.Result result = withSites("one", "two").run("generate");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("one (mkdocs), two (mkdocs)", "`path`");
    }

    @Test
    void aConfigBesideTheDetectedSiteApplies() {
        Workspace workspace =
                withSites("website").write("website/llmstxt.yml", "overrides: {docs/a.md: {url: moved/}}");

        assertThat(workspace.fates()).containsEntry("website/docs/a.md", "https://x.example/moved/");
    }

    @Test
    void aMisspeltFrameworkGetsASuggestion() {
        assertThat(withSites().run("inspect", "--framework", "mkdoc").err()).contains("Did you mean `mkdocs`?");
    }

    @Test
    void aCommittedIndexMarksTheSiteWhereverItLies() {
        Workspace workspace = Repos.next(withSites("vendored"), "apps/web/")
                .write("apps/web/public/llms.txt", Repos.index(Repos.URL + "pricing"));

        Data json = Repos.inspect(workspace);

        assertThat(detected(workspace)).isEqualTo("app apps/web");
        assertThat(Repos.text(json, "survey", "site", "certainty")).isEqualTo("inferred");
        assertThat(Repos.text(json, "survey", "site", "path")).isEqualTo("apps/web/public/llms.txt");
    }

    @Test
    void aSampleOrAnotherProjectsIndexMarksNothing() {
        Workspace workspace = withSites("website")
                .write("examples/demo/llms.txt", Repos.index("https://other.example/a"))
                .write("notes/stripe/llms.txt", Repos.index("https://other.example/a"));

        assertThat(Repos.written(workspace)).contains("website/docs/llms.txt");
    }

    @Test
    void theOnlyDocsSiteIsStatedByItsConfigEvenBesideTheProduct() {
        Data site = Repos.inspect(Repos.vite(withSites("website"), "packages/editor/"))
                .get("survey")
                .get("site");

        assertThat(Repos.text(site, "certainty") + " " + Repos.text(site, "path"))
                .isEqualTo("stated website/mkdocs.yml");
    }

    @Test
    void ourManifestKeepsItsSiteAndWarnsOfARival() {
        Workspace workspace = withSites("a/deep");
        workspace.succeed("generate");
        Repos.mkdocs(workspace, "website/", Repos.URL)
                .write("website/docs/llms.txt", Repos.index(Repos.URL + "intro/"));

        assertThat(detected(workspace)).isEqualTo("mkdocs a/deep");
        assertThat(Repos.findings(workspace)).contains("a/deep/.llmstxt-manifest.json:1 warning manifest-disagrees");
    }

    @Test
    void anIndexOfTheRepositoryStaysOneWhenTheAppBesideItBecomesReadable() {
        Workspace workspace = Repos.withReadme(scratch);
        workspace.succeed("generate");
        String index = workspace.read("llms.txt");
        Repos.next(workspace, "").write("public/CNAME", "acme.example\n");

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(workspace.read("llms.txt")).isEqualTo(index);
    }

    @Test
    void aManifestBesideAnAppMayListTheRepositorysIndex() {
        Workspace workspace = Repos.next(Repos.withReadme(scratch), "web/")
                .write(
                        "web/.llmstxt-manifest.json",
                        "{\"version\": 1, \"files\": [\"../llms.txt\", \"../llms-full.txt\"]}")
                .write("llms.txt", Repos.index("README.md"))
                .write("llms-full.txt", "# Acme\n");

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(workspace.read("llms-full.txt")).contains("Source: README.md");
    }

    @Test
    void anAppWithNoReadableRoutesLendsItsUrlToNoFileOfTheRepository() {
        Workspace workspace = Repos.vite(Repos.withReadme(scratch), "");

        for (int run = 0; run < 2; run++) {
            assertThat(workspace.succeed("generate", "--site-url", Repos.URL).err())
                    .contains("does not serve it");
            assertThat(workspace.read("llms.txt")).contains("(README.md)").doesNotContain(Repos.URL);
        }
    }

    @Test
    void aProductsInterfaceInASubfolderIsNotItsSite() {
        assertThat(detected(Repos.next(Repos.withReadme(scratch), "dashboard/")))
                .isEqualTo("plain .");
    }

    @Test
    void amongAppsTheOneNamedAsDocsWins() {
        Workspace workspace = Repos.next(Repos.next(Repos.withReadme(scratch), "web/"), "apps/docs/");

        assertThat(Repos.text(Repos.inspect(workspace), "root")).isEqualTo("apps/docs");
    }

    @Test
    void aGeneratorThatCannotBeReadIsNamedAndNothingIsGuessed() {
        Workspace workspace = Repos.withReadme(scratch)
                .write("docs/.vuepress/config.js", "export default {}")
                .write("docs/guide.md", Sites.page("Guide"));

        Workspace.Result result = workspace.run("generate");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("vuepress site at docs/", "--html", "`framework: plain`");
        assertThat(workspace.exists("llms.txt")).isFalse();
    }

    @Test
    void anOutFolderGetsTheRepositorysIndexWhereTheSiteCannotBeRead() {
        Workspace workspace =
                Repos.withReadme(scratch).write("website/rspress.config.ts", "export default {llms: true}");

        workspace.generate();

        assertThat(workspace.output("llms.txt")).contains("(README.md)");
    }

    @Test
    void aBrokenFileInACornerStopsNothing() {
        Workspace workspace = withSites("website").write("tools/x/package.json", "{\"@11ty/eleventy\": [");

        assertThat(detected(workspace)).isEqualTo("mkdocs website");
    }
}
