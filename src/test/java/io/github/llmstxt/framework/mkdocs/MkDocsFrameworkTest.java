package io.github.llmstxt.framework.mkdocs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MkDocsFrameworkTest {
    private static final String HEAD = "site_name: Acme\nsite_url: https://x.example/\n";

    private final Workspace repo;

    MkDocsFrameworkTest(@TempDir Path scratch) {
        repo = new Workspace(scratch);
    }

    private void site(String config, String... pages) {
        repo.write("mkdocs.yml", HEAD + config);
        for (String page : pages) {
            repo.write("docs/" + page, "Text.\n");
        }
    }

    private String index(String... options) {
        repo.generate(options);
        return repo.output("llms.txt");
    }

    @Test
    void routesFollowPaths() {
        site(
                "exclude_docs: /old/\ndraft_docs: wip.md\n",
                "README.md",
                "index.md",
                "A b.markdown",
                "g/README.md",
                "wip.md",
                "old/a.md",
                ".hidden/a.md",
                "templates/a.md");
        assertThat(repo.fates())
                .containsOnly(
                        Map.entry("docs/index.md", "https://x.example/"),
                        Map.entry("docs/A b.markdown", "https://x.example/A%20b/"),
                        Map.entry("docs/g/README.md", "https://x.example/g/"),
                        Map.entry("docs/wip.md", "https://x.example/wip/ (draft)"));
    }

    @Test
    void routesEndInHtmlWithoutDirectoryUrls() {
        site("use_directory_urls: false\n", "index.md", "g/README.md", "g/a.md");
        assertThat(repo.fates().values())
                .containsOnly(
                        "https://x.example/index.html", "https://x.example/g/index.html", "https://x.example/g/a.html");
    }

    @Test
    void configInheritsAndSeesOnlyTheGivenEnvironment() {
        repo.write(
                        "base.yml",
                        "site_name: Base\ndocs_dir: src\nsite_url: !ENV [A, B, 'https://default.example']\nx: !!python/name:a.b\n")
                .write("mkdocs.yml", "INHERIT: base.yml\nsite_name: Own\n")
                .write("src/a.md", "# A\n")
                .env("A", "https://machine.example");
        assertThat(index()).contains("# Own\n", "(https://default.example/a/)");
        repo.write("llmstxt.yml", "env: {B: 'https://given.example/p'}\n");
        assertThat(index()).contains("(https://given.example/p/a/)");
    }

    @Test
    void badConfigsNameTheirLine() {
        site("INHERIT: mkdocs.yml\n", "a.md");
        assertThat(repo.run("generate").err()).contains("mkdocs.yml:3", "inherits from this file");
        site("docs_dir: gone\n");
        assertThat(repo.run("generate").err()).contains("mkdocs.yml:3", "`docs_dir`");
        repo.write("mkdocs.yml", "site_name: A\nsite_url: !ENV URL\n");
        assertThat(repo.run("generate").err()).contains("mkdocs.yml:2", "site-url");
    }

    @Test
    void zensicalIsReadFromItsProjectTable() {
        repo.write(
                        "zensical.toml",
                        "[project]\nsite_name = 'Z'\nsite_url = 'https://x.example'\nnav = [{Guide = [{First = 'b.md'}, 'a.md']}]\n")
                .write("docs/a.md", "# A\n")
                .write("docs/b.md", "# B\n");
        assertThat(index()).containsSubsequence("# Z", "## Guide", "[First](https://x.example/b/)", "[A]");
    }

    @Test
    void aSectionWithNoLabelTakesItsIndexsTitle() {
        site("nav: [{'': [g/index.md, g/a.md]}]\n", "g/a.md");
        repo.write("docs/g/index.md", "# The guide { #top }\n");
        assertThat(index()).contains("## The guide\n");
    }

    @Test
    void aMissingPageIsAFindingAndAnIgnoredOneIsGenerated() {
        site("nav:\n- a.md\n- Gone: gone.md\n- CLI: cli.md\n- Forum: https://forum.example/a.md\n", "a.md");
        repo.write(".gitignore", "/docs/cli.md\n");
        assertThat(repo.generate().err()).containsSubsequence("mkdocs.yml:5", "gone.md", "mkdocs.yml:6", "--html");
        assertThat(repo.output("llms.txt"))
                .contains("[CLI](https://x.example/cli/)")
                .doesNotContain("gone", "forum");
    }

    @Test
    void postsTakeTheirDateAndTitle() {
        site("plugins: [material/blog, meta]\n", "blog/index.md");
        repo.write("docs/blog/posts/a.md", "---\ndate: {created: 2024-01-05}\n---\n\n# It's `new` – 2.0\n")
                .write("docs/blog/posts/b.md", "---\ndate: 2023-12-31T23:30:00-05:00\nslug: own\n---\n")
                .write("docs/blog/posts/wip/.meta.yml", "draft: true\n")
                .write("docs/blog/posts/wip/c.md", "---\ndate: 2024-02-02\n---\n");
        assertThat(repo.fates())
                .containsEntry("docs/blog/posts/a.md", "https://x.example/blog/2024/01/05/its-new--20/")
                .containsEntry("docs/blog/posts/b.md", "https://x.example/blog/2023/12/31/own/")
                .containsEntry("docs/blog/posts/wip/c.md", "https://x.example/blog/2024/02/02/c/ (draft)");
    }

    @Test
    void postUrlsFollowTheirFormatOrAreUnknown() {
        site(
                "plugins:\n  blog: {blog_dir: news, post_url_format: '{categories}/{date}/{file}', post_url_date_format: yy}\n",
                "news/posts/undated.md");
        repo.write("docs/news/posts/a.md", "---\ndate: 2024-01-05\ncategories: [Big News, Other]\n---\n");
        assertThat(repo.generate().err()).contains("docs/news/posts/undated.md:1", "`date`");
        assertThat(repo.output("llms.txt"))
                .contains("(https://x.example/news/big-news/24/a/)")
                .doesNotContain("undated");
    }

    @Test
    void aRedirectReplacesThePageInItsWay() {
        site("plugins:\n- redirects: {redirect_maps: {old.md: new.md}}\n", "old.md", "new.md");
        assertThat(repo.fates()).containsEntry("docs/old.md", "https://x.example/old/ (redirect)");
    }

    @Test
    void translationsBySuffixFallBackAndLinkWithinTheirLanguage() {
        site(
                "plugins:\n- i18n: {languages: [{locale: en, default: true}, {locale: fr, nav_translations: {Guide: Manuel}}]}\nnav: [{Guide: [a.md, b.md, c.md]}]\n",
                "b.en.md",
                "b.fr.md",
                "c.md",
                "c.de.md");
        repo.write("docs/a.md", "[b](b.md) [c](c.md)\n").write("llmstxt.yml", "languages: [fr]\n");
        repo.generate();
        assertThat(repo.output("llms-full.txt"))
                .contains("[b](https://x.example/b/)")
                .doesNotContain("c.de");
        assertThat(repo.output("fr/llms.txt")).contains("## Manuel", "(https://x.example/fr/c/)");
        assertThat(repo.output("fr/llms-full.txt"))
                .contains("[b](https://x.example/fr/b/) [c](https://x.example/fr/c/)");
    }

    @Test
    void translationsByFolderDropTheDefaultLanguagesFolder() {
        site(
                "plugins:\n- i18n: {docs_structure: folder, languages: [{locale: en, default: true}, {locale: fr}]}\n",
                "en/index.md",
                "en/a.md",
                "fr/a.md");
        assertThat(repo.fates())
                .containsEntry("docs/en/a.md", "https://x.example/a/")
                .containsEntry("docs/fr/a.md", "https://x.example/fr/a/ (translation)");
    }

    @Test
    void awesomePagesOrdersAndNamesFolders() {
        site("plugins: [awesome-pages]\n", "g/a.md", "g/b.md", "g/z.md", "h/v1.md", "h/v2.md");
        repo.write("docs/.pages", "nav: [h, ...]\n")
                .write("docs/g/.pages", "title: Guide\nnav:\n- z.md\n- ...\n- Last: a.md\n")
                .write("docs/h/.pages", "order: desc\n");
        assertThat(index()).containsSubsequence("## H", "/v2/", "/v1/", "## Guide", "/z/", "/b/", "[Last]");
    }

    @Test
    void awesomeNavSortsNaturally() {
        site("plugins: [awesome-nav]\n", "g/v10.md", "g/v9.md", "x-1.md", "y.md");
        repo.write("docs/.nav.yml", "append_unmatched: true\nnav:\n- Extra: ['x-*']\n- Versions: g\n");
        assertThat(index()).containsSubsequence("## Extra", "/x-1/", "## Versions", "/v9/", "/v10/", "/y/");
    }

    @Test
    void literateNavReadsNestedLists() {
        site("plugins: [literate-nav]\n", "a.md", "b.md", "r/x.md", "r/y.md");
        repo.write("docs/SUMMARY.md", "# Nav\n\n* [Start](b.md)\n    * [Then](a.md)\n* [Reference](r/)\n")
                .write("docs/r/SUMMARY.md", "- [Why](y.md)\n- *.md\n");
        assertThat(index())
                .containsSubsequence("## Start", "/b/", "[Then]", "## Reference", "[Why]", "/r/x/")
                .doesNotContain("SUMMARY");
    }

    @Test
    void monorepoSitesAreServedUnderTheirNames() {
        site("plugins: [monorepo]\nnav:\n- Tools: '!include ./t/mkdocs.yml'\n", "index.md");
        repo.write("t/mkdocs.yml", "site_name: My Tools\nnav: [{Saw: saw.md}]\n")
                .write("t/docs/saw.md", "Cuts.\n");
        assertThat(index()).containsSubsequence("## Tools", "[Saw](https://x.example/my-tools/saw/)");
    }

    @Test
    void theLlmstxtPluginsSectionsAreTheIndex() {
        site(
                "plugins:\n- llmstxt:\n    markdown_description: More.\n    base_url: https://y.example/v1\n    sections:\n      Use: [{z.md: Note}, 's/*.md', license.md]\n",
                "z.md",
                "s/x/b.md",
                "license.md",
                "other.md");
        assertThat(index())
                .containsSubsequence("More.", "## Use", "[Z](https://y.example/v1/z/): Note", "/s/x/b/", "/license/")
                .doesNotContain("other", "Optional");
    }

    @Test
    void mikeNeedsTheVersionsUrl() {
        site("extra:\n  version: {provider: mike}\n", "a.md");
        assertThat(repo.generate().err()).contains("mkdocs.yml:4", "https://x.example/latest/");
    }

    @Test
    void anyLiterateNavListsEveryPage() {
        site("plugins: [literate-nav]\n", "a.md", "r/b.md");
        List<String> pieces = List.of(
                "\n* ",
                "\n    - ",
                "\n\t1. ",
                "[x]",
                "(",
                ")",
                "[x](a.md)",
                "[r](r/)",
                "[u](../)",
                "[s](.)",
                "*",
                "**",
                "...",
                " | ",
                "\n<!--nav-->\n",
                "\n#",
                "%");
        Random random = new Random(1);
        for (int round = 0; round < 25; round++) {
            for (String file : List.of("docs/SUMMARY.md", "docs/r/SUMMARY.md")) {
                repo.write(
                        file,
                        random.ints(20, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()));
            }
            assertThat(index()).containsOnlyOnce("example/a/").containsOnlyOnce("example/r/b/");
        }
    }

    @Test
    void theLlmstxtPluginsSectionsCanNameGeneratedPages() {
        site(
                "plugins:\n- llmstxt:\n    content_selector: .own\n    sections:\n      API: [{api/index.md: All}, 'api/m/*.md']\n",
                "a.md");
        for (String page : List.of("a", "api", "api/m/x", "extra")) {
            repo.write(
                    "site/" + page + "/index.html",
                    "<main>Menu<div class=own><h1>" + page + "</h1><p>Built.</p></div></main>");
        }
        assertThat(index("--html", "site"))
                .contains("[api](https://x.example/api/index.md): All", "(https://x.example/api/m/x/index.md)")
                .doesNotContain("extra");
        assertThat(repo.output("api/m/x/index.md")).contains("Built.").doesNotContain("Menu");
    }

    @Test
    void unreadableFrontMatterStopsTheRunOnlyForAPageInTheNavigation() {
        site("nav: [a.md]\n", "a.md");
        repo.write("docs/b.md", "---\ntitle: a: b\n---\n# Stray\n\nIts text.\n");
        assertThat(repo.generate().err()).contains("docs/b.md:2: warning", "The front matter is ignored");
        assertThat(repo.output("llms.txt")).contains("[Stray](https://x.example/b/): Its text.");

        for (String nav : List.of("nav: [a.md, b.md]\n", "")) {
            site(nav);
            Workspace.Result run = repo.run("generate");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("docs/b.md:2: error: invalid YAML");
        }
    }

    @Test
    void findsTheMacrosIncludeFolderFromTheTopOfTheRepository() {
        repo.write("tools/mkdocs.yml", HEAD + "docs_dir: ../docs\nplugins: [{macros: {include_dir: samples}}]\n")
                .write("docs/a.md", "```yaml\n{% include 'a.yaml' %}\n```\n")
                .write("samples/a.yaml", "kind: Pod\n")
                .generate();
        assertThat(repo.output("llms-full.txt")).contains("```yaml\nkind: Pod\n```");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "[project.markdown_extensions]\npymdownx.keys = {}\npymdownx.mark.smart_mark = false\n"})
    void zensicalHasDefaultExtensionsAndDottedNames(String extensions) {
        repo.write("zensical.toml", "[project]\nsite_name = 'Acme'\nsite_url = 'https://x.example/'\n" + extensions)
                .write("docs/a.md", "Press ++tab++ ==now==.\n")
                .generate();
        assertThat(repo.output("llms-full.txt")).contains("Press <kbd>Tab</kbd> **now**.");
    }

    @Test
    void zensicalsExtensionsKeepTheirOptions() {
        repo.write("zensical.toml", """
[project]
site_url = "https://x.example/"
extra.product = "Acme"
[project.markdown_extensions.pymdownx.snippets]
base_path = ["parts"]
[project.markdown_extensions.zensical.extensions.macros]
[project.markdown_extensions.zensical.extensions.mkdocstrings]
""")
                .write("parts/a.sh", "run\n")
                .write("docs/a.md", "{{ product }} has [a client][acme.Client].\n\n```sh\n--8<-- \"a.sh\"\n```\n")
                .generate();
        assertThat(repo.output("llms-full.txt")).contains("Acme has a client.\n\n```sh\nrun\n```");
    }

    @Test
    void findsThePublishedOneOfSeveralConfigs() {
        repo.write("mkdocs-common.yml", "site_name: Acme\n")
                .write("mkdocs-offline.yml", "INHERIT: mkdocs-common.yml\n")
                .write("mkdocs-online.yml", "INHERIT: mkdocs-common.yml\nsite_url: https://x.example/\n")
                .write("docs/a.md", "Text.\n");
        assertThat(repo.fates()).containsOnly(Map.entry("docs/a.md", "https://x.example/a/"));
    }

    @Test
    void aTranslationHasItsOwnTitleAndSummary() {
        site(
                "plugins:\n- i18n: {languages: [{locale: en, default: true}, {locale: fr, site_name: Acmé, site_description: Des outils.}]}\n",
                "a.md",
                "a.fr.md");
        repo.write("llmstxt.yml", "languages: [en, fr]\n").generate();
        assertThat(repo.output("fr/llms.txt")).startsWith("# Acmé").contains("> Des outils.");
    }

    @Test
    void anExcludedPageNeedNotBeReadableEvenInTheNavigation() {
        site("nav: [a.md, b.md]\n", "a.md");
        repo.write("docs/b.md", "---\ntitle: a: b\n---\n").write("llmstxt.yml", "exclude: docs/b.md");

        assertThat(repo.generate().err()).isEmpty();
    }
}
