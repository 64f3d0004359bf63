package io.github.llmstxt.framework;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectionTest {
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
}
