package io.github.llmstxt.framework.survey;

import static io.github.llmstxt.framework.survey.Repos.URL;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlInferenceTest {
    @TempDir
    Path scratch;

    private Workspace docs(String url) {
        return Repos.mkdocs(Repos.withReadme(scratch), "", url);
    }

    /** Such as {@code inferred https://acme.example/ README.md:3}. */
    private static String answer(Workspace workspace) {
        Data json = Repos.inspect(workspace);
        Data url = json.get("survey").get("url");
        return String.join(
                " ",
                Repos.text(url, "certainty"),
                Repos.text(json, "siteUrl"),
                Repos.text(url, "path") + ":" + Repos.text(url, "line"));
    }

    @Test
    void theConfigOrACnameStatesIt() {
        assertThat(answer(docs(URL))).isEqualTo("stated " + URL + " mkdocs.yml:2");
        assertThat(answer(docs("").write("docs/CNAME", "acme.example\n"))).isEqualTo("stated " + URL + " docs/CNAME:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        docs/llms.txt    | - [Intro](https://h.example/kit/intro/)                                    | https://h.example/kit/
        docs/sitemap.xml | <loc>https://h.example/intro/</loc><loc>https://h.example/setup/</loc>     | https://h.example/
        docs/robots.txt  | Sitemap: https://h.example/sitemap.xml                                     | https://h.example/
        README.md        | See https://h.example/v2/intro/ and https://h.example/v2/setup/#linux.     | https://h.example/v2/
        README.md        | Start with the [guide](https://docs.acme.example/intro/).                  | https://docs.acme.example/
        package.json     | {"homepage": "https://h.example"}                                          | https://h.example/
        pyproject.toml   | Documentation = "https://h.example/docs"                                   | https://h.example/docs/
        """)
    void anotherFilePointsToIt(String file, String text, String url) {
        assertThat(answer(docs("").write(file, text + "\n"))).isEqualTo("inferred " + url + " " + file + ":1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        README.md        | Built with a [framework](https://framework.example/setup/).
        README.md        | https://github.com/acme/acme/blob/main/intro.md https://github.com/acme/acme/blob/main/setup.md
        README.md        | Run it, and open http://localhost:8000/intro/ and http://localhost:8000/setup/.
        README.md        | See https://acme.github.io/acme/ and https://github.com/acme/acme, with no sign of Pages.
        README.md        | GET https://acme.example/api/intro and https://acme.example/api/setup
        package.json     | {"homepage": "https://github.com/acme/acme#readme"}
        docs/robots.txt  | Sitemap: https://yourdomain.com/sitemap.xml
        """)
    void aLinkThatMayBeToAnotherSiteIsNoClue(String file, String text) {
        Workspace workspace = docs("").write(file, text + "\n");

        Workspace.Result result = workspace.run("generate");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("mkdocs.yml:1: error:", "`site-url`");
        assertThat(workspace.run("inspect").out()).contains("URL:     Unknown.", "+ docs/intro.md  /intro/");
    }

    @Test
    void aPagesOrReadTheDocsSetUpBearsTheReadmeOut() {
        Workspace workspace = docs("").write(
                        "README.md", "[Docs](https://acme.github.io/kit/), [code](https://github.com/Acme/kit)\n")
                .write(".github/workflows/docs.yml", "run: mkdocs gh-deploy\n");
        assertThat(answer(workspace)).isEqualTo("inferred https://acme.github.io/kit/ .github/workflows/docs.yml:1");

        workspace
                .write("README.md", "Uses https://other.readthedocs.io.\nDocs: https://acme.readthedocs.io\n")
                .write(".readthedocs.yaml", "version: 2\n");
        assertThat(answer(workspace)).isEqualTo("inferred https://acme.readthedocs.io/en/latest/ README.md:2");
    }

    @Test
    void anInferredUrlHasTheBasePathOfTheConfig() {
        Workspace workspace = new Workspace(scratch)
                .write(".vitepress/config.js", "export default {title: 'Acme', base: '/kit/'}")
                .write("intro.md", "# Intro\n\nHow to start with Acme.\n")
                .write("package.json", "{\"homepage\": \"https://h.example\"}");

        assertThat(workspace.fates()).containsEntry("intro.md", "https://h.example/kit/intro.html");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"https://example.com", "https://your-acme-site.example.com", "https://yourusername.github.io/x/"
            })
    void aStartersPlaceholderIsNoUrl(String url) {
        assertThat(docs(url).run("generate").err()).contains("mkdocs.yml:2: error:", url, "placeholder", "`site-url`");
    }

    @Test
    void filesThatWereMadeWithAPlaceholderAreKeptUpWithAWarning() {
        Workspace workspace = docs("https://example.com/");
        workspace.succeed("generate", "--site-url", "https://example.com/");

        assertThat(workspace.succeed("generate").console()).contains("placeholder", "Up to date");
    }

    @Test
    void ourOwnIndexKeepsTheUrlThatItWasMadeWith() {
        Workspace workspace = docs("").write("package.json", "{\"homepage\": \"https://shop.example\"}");
        workspace.succeed("generate", "--site-url", URL);

        assertThat(workspace.succeed("generate").out()).contains("Up to date");
    }

    @Test
    void anIndexOnAnotherHostThanTheConfigsIsAFinding() {
        Workspace workspace = docs(URL)
                .write("docs/llms.txt", Repos.index("https://old.example/intro/", "https://old.example/setup/"));
        assertThat(Repos.findings(workspace)).contains("docs/llms.txt:7 warning conflicting-site-url");

        workspace.write("docs/llms.txt", Repos.index("http://www.acme.example/intro/"));
        assertThat(Repos.findings(workspace)).noneMatch(finding -> finding.contains("conflicting"));
    }

    @Test
    void cluesThatDisagreeLeaveItUnknown() {
        Workspace workspace = docs("").write("docs/llms.txt", Repos.index("https://one.example/intro/"))
                .write("docs/robots.txt", "Sitemap: https://two.example/sitemap.xml\n");

        assertThat(Repos.written(workspace)).isEmpty();
        assertThat(Repos.findings(workspace))
                .contains("docs/robots.txt:1 warning conflicting-site-url", "mkdocs.yml:1 warning unknown-site-url");
    }

    @Test
    void initPinsWhatItInferred() {
        Workspace workspace = docs("").write("package.json", "{\"homepage\": \"" + URL + "\"}");

        assertThat(workspace.succeed("init").out()).startsWith("Site:").contains("inferred from the homepage in");
        assertThat(workspace.read("llmstxt.yml")).isEqualTo("site-url: " + URL + "\n");
    }
}
