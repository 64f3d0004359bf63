package io.github.llmstxt.framework.built;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltPagesTest {
    private final Workspace repo;

    BuiltPagesTest(@TempDir Path scratch) {
        repo = new Workspace(scratch);
    }

    private void page(String path, String head, String body) {
        repo.write(
                "site/" + path,
                "<!doctype html><html lang=en><head>" + head + "</head><body>" + body + "</body></html>");
    }

    private static String canonical(String route) {
        return "<link rel=canonical href=https://x.example/p/" + route + ">";
    }

    @Test
    void thePagesTellTheSitesUrlNameAndOrder() {
        String shared = "<meta name=description content='Ships parcels.'>";
        page(
                "index.html",
                "<title>Acme</title>" + shared + canonical(""),
                "<nav><a href=z>z</a></nav><main><p>Home.</p></main>");
        page(
                "a/index.html",
                "<title>Ay | Acme</title>" + shared + canonical("a/"),
                "<main><p>See <a href='../z.html#x'>the other page</a> first.</p></main>");
        page(
                "z.html",
                "<title>Z | Acme</title><meta name=description content=Own.>" + canonical("z"),
                "<main><h1>Zed</h1><p>Text.</p></main>");
        repo.generate("--html", "site");
        assertThat(repo.output("llms.txt"))
                .containsSubsequence(
                        "# Acme\n",
                        "> Ships parcels.",
                        "[Zed](https://x.example/p/z): Own.",
                        "[Ay](https://x.example/p/a/): See the other page first.");
        assertThat(repo.output("llms-full.txt")).contains("(https://x.example/p/z#x)");
    }

    @Test
    void whatTheBuildHidesIsLeftOut() {
        page("a.html", canonical("a.html"), "Text.");
        page("copy.html", canonical("a.html"), "Text.");
        page("old.html", "<meta http-equiv=refresh content='0; url=a.html'>", "Moved.");
        page("private.html", "<meta name=robots content='noindex, follow'>", "Text.");
        page("genindex.html", "", "Index.");
        page("shell.html", "", "<div id=app></div><script>go()</script>");
        page("orphan.html", "", "Text.");
        repo.write(
                "site/sitemap.xml",
                "<urlset xmlns='http://www.sitemaps.org/schemas/sitemap/0.9'><url><loc>https://x.example/p/a.html</loc></url></urlset>");
        assertThat(repo.fates("--html", "site").values())
                .containsOnly(
                        "https://x.example/p/a.html",
                        "https://x.example/p/copy.html (another page has its URL)",
                        "https://x.example/p/old.html (redirect)",
                        "https://x.example/p/private.html (noindex)",
                        "https://x.example/p/genindex.html (no content of its own)",
                        "https://x.example/p/shell.html (no content of its own)",
                        "https://x.example/p/orphan.html (unlisted)");
    }

    @Test
    void theBuildTellsAUrlThatTheSourcesTakeFromTheEnvironment() {
        repo.write("mkdocs.yml", "site_name: Acme\nsite_url: !ENV URL\n").write("docs/a.md", "Text.\n");
        page("a/index.html", canonical("a/"), "Text.");
        assertThat(repo.fates("--html", "site")).containsEntry("docs/a.md", "https://x.example/p/a/");
    }

    @Test
    void aSelectorPicksTheContent() {
        page("a.html", canonical("a.html"), "<main>Around<div class=doc>One<div class=doc>Two</div></div></main>");
        repo.write("llmstxt.yml", "html: site\ncontent-selector: .doc\n").generate();
        assertThat(repo.output("llms-full.txt")).contains("One\n\nTwo").doesNotContain("Around");
        repo.write("llmstxt.yml", "html: site\ncontent-selector: '[['\n");
        assertThat(repo.run("generate").err()).contains("not valid CSS");
    }

    @Test
    void aMissingBuildIsAnError() {
        Workspace.Result result = repo.run("generate", "--html", "site");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Build the site");
    }

    @Test
    void sourcesGiveTheNavigationAndTheBuildTheText() {
        repo.write(
                        "mkdocs.yml",
                        "site_name: Acme\nsite_url: https://x.example/\ndraft_docs: d.md\nnav: [{Guide: [{Label: a.md}, b.md]}]\n")
                .write("docs/a.md", "::: acme\n")
                .write("docs/b.md", "Source text.\n")
                .write("docs/d.md", "Draft.\n");
        page("a/index.html", "", "<main><h1>A</h1><p>Built text.</p></main>");
        page("d/index.html", "", "<main><p>Sekrit</p></main>");
        page("extra/index.html", "", "<main><h1>Extra</h1><p>Generated.</p></main>");
        assertThat(repo.generate("--html", "site").err())
                .contains("docs/b.md:1")
                .doesNotContain("docs/a.md");
        assertThat(repo.output("llms.txt"))
                .containsSubsequence("## Guide", "[Label](https://x.example/a/)", "[Extra](https://x.example/extra/)");
        assertThat(repo.output("llms-full.txt"))
                .contains("Built text.", "Source text.", "Generated.")
                .doesNotContain("Sekrit");
    }

    @Test
    void codeTakesItsLanguageFromTheSource() {
        String source = "!!! tip\n\n    ``` { .toml title=x }\n    a = 1\n    ```\n\n```sh\nb\n```\n";
        assertThat(FenceLanguages.restore("> ```\n> a = 1\n> ```\n\n```own\nb\n```\n\n```\nc\n```", source))
                .isEqualTo("> ```toml\n> a = 1\n> ```\n\n```own\nb\n```\n\n```\nc\n```");
    }

    @Test
    void doxygensTitleAndTextAreFoundAndItsSourceListingsLeftOut() {
        page(
                "a.html",
                canonical("a.html"),
                "<div id=top>Logo</div><div class=header><div class=headertitle><div class=title>Matrices<div class=ingroups>Dense</div></div></div></div><div class=contents><p>They hold numbers.</p><h1>Sizes</h1></div>");
        page("a_8h_source.html", "", "Code.");
        repo.generate("--html", "site");
        assertThat(repo.output("llms.txt"))
                .contains("[Matrices](https://x.example/p/a.html): They hold numbers.")
                .doesNotContain("_source");
        assertThat(repo.output("llms-full.txt")).doesNotContain("Logo");
    }
}
