package io.github.llmstxt.framework.docusaurus;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocusaurusFrameworkTest {
    private static final String PAGE = "# Title\n\nText.\n";
    private static final String CLASSIC = "presets: [['classic', {}]]";

    @TempDir
    Path scratch;

    private Workspace site(String settings, String... pages) {
        Workspace site = new Workspace(scratch)
                .write(
                        "docusaurus.config.js",
                        "module.exports = {title: 'Acme', url: 'https://x.example',\n" + settings + "}");
        Stream.of(pages).forEach(page -> site.write(page, PAGE));
        return site;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            docs/01-guide/003. Set Up.md         |                              | docs/guide/Set%20Up
            docs/1.2-release.md                  |                              | docs/1.2-release
            docs/2021-01-31-notes.md             |                              | docs/2021-01-31-notes
            docs/01-a/02-b.md                    | parse_number_prefixes: false | docs/01-a/02-b
            docs/a/b.mdx                         | id: c                        | docs/a/c
            docs/a/README.md                     | id: c                        | docs/a/
            docs/Cat/cat.md                      |                              | docs/Cat/
            docs/01-cat/cat.md                   |                              | docs/cat/cat
            docs/a/b/c.md                        | slug: ../up                  | docs/a/up
            docs/a/b.md                          | slug: 1.10                   | docs/a/1.1
            docs/a/b.md                          | slug: /                      | docs/
            src/pages/01-a/README.md             |                              | 01-a/README
            src/pages/a/index.mdx                |                              | a/
            blog/2024-01-02-hi/index.md          | date: 2020-01-01             | blog/2024/01/02/hi
            blog/news/2024/01/02/hi.md           |                              | blog/2024/01/02/news/hi
            blog/hi.md                           | slug: /greeting              | blog/greeting
            """)
    void routesAPage(String source, String frontMatter, String route) {
        Workspace site = site(CLASSIC, "docs/other.md").write("llmstxt.yml", "blog: true");
        site.write(source, "---\n" + Objects.requireNonNullElse(frontMatter, "") + "\n---\n" + PAGE);

        assertThat(site.fates()).containsEntry(source, "https://x.example/" + route);
    }

    @Test
    void skipsPartialsAndHidesWhatAsksForIt() {
        Workspace site = site(
                        CLASSIC + ", trailingSlash: false",
                        "docs/a/index.md",
                        "docs/_p.md",
                        "docs/_d/a.md",
                        "docs/.d/a.md",
                        "src/pages/x.tsx")
                .write("docs/hidden.md", "<head>\n  <meta name=\"robots\" content=\"noindex\" />\n</head>\n")
                .write("docs/shown.md", "```html\n<meta name=\"robots\" content=\"noindex\" />\n```\n")
                .write("docs/moved.md", "import {Redirect} from '@docusaurus/router'\n\n<Redirect to=\"/a\" />\n");

        assertThat(site.fates())
                .containsOnly(
                        Map.entry("docs/a/index.md", "https://x.example/docs/a"),
                        Map.entry("docs/hidden.md", "https://x.example/docs/hidden (noindex)"),
                        Map.entry("docs/shown.md", "https://x.example/docs/shown"),
                        Map.entry("docs/moved.md", "https://x.example/docs/moved (redirect)"),
                        Map.entry("src/pages/x.tsx", "https://x.example/x (no content of its own)"));
    }

    @Test
    void servesEachVersionOfEachPlugin() {
        Workspace site = site(
                        """
                        presets: [['classic', {docs: {lastVersion: '1', versions: {2: {path: 'beta', noIndex: true}}}}]],
                        plugins: [['content-docs', {id: 'api', path: 'api', routeBasePath: 'ref', includeCurrentVersion: false}]]""",
                        "docs/a.md",
                        "versioned_docs/version-1/a.md",
                        "versioned_docs/version-2/a.md",
                        "api/a.md",
                        "api_versioned_docs/version-9/a.md")
                .write("versions.json", "[\"2\", \"1\"]")
                .write("api_versions.json", "[\"9\"]");

        assertThat(site.fates())
                .containsOnly(
                        Map.entry("docs/a.md", "https://x.example/docs/next/a (other version)"),
                        Map.entry("versioned_docs/version-1/a.md", "https://x.example/docs/a"),
                        Map.entry("versioned_docs/version-2/a.md", "https://x.example/docs/beta/a (noindex)"),
                        Map.entry("api_versioned_docs/version-9/a.md", "https://x.example/ref/a"));
    }

    @Test
    void findsDocsThatAScriptCopiesIntoPlace() {
        Workspace site = site(
                        "presets: [['classic', {docs: {includeCurrentVersion: false}}]]", "docs/a.md", "src/pages/b.md")
                .write("versions.json", "[\"1\"]");
        assertThat(site.generate().err()).contains("versioned_docs/version-1 is not in the repository");

        site.write(
                "package.json",
                "{\"scripts\": {\"prebuild\": \"rm -rf x && shx cp -r docs versioned_docs/version-1\"}}");
        assertThat(site.fates()).containsEntry("docs/a.md", "https://x.example/docs/a");
    }

    @Test
    void fallsBackWhereAPageIsNotTranslated() {
        Workspace site = site(
                        CLASSIC + ", baseUrl: '/p/', i18n: {defaultLocale: 'en', locales: ['en', 'fr']}", "docs/a.md")
                .write("docs/b.md", "# B\n\nSee [a](./a.md).\n")
                .write("i18n/fr/docusaurus-plugin-content-docs/current/a.md", "# Un\n\nVoir [b](./b.md#x).\n")
                .write("llmstxt.yml", "languages: [fr]");

        site.generate();

        assertThat(site.output("fr/llms-full.txt"))
                .contains("# Un", "[b](https://x.example/p/fr/docs/b#x)", "[a](https://x.example/p/fr/docs/a)");
    }

    @Test
    void ordersFoldersByTheirMetadata() {
        Workspace site = site(CLASSIC, "docs/a/x.md", "docs/a/y.md", "docs/2-b/x.md", "docs/2-b/1-z.md", "docs/c/x.md")
                .write("docs/a/_category_.yml", "label: Last\nlink: {type: generated-index}")
                .write("docs/c/index.md", "---\nsidebar_position: 1\n---\n# First\n\nSee [all](../category/last).\n");

        site.generate();

        assertThat(site.output("llms.txt"))
                .containsSubsequence("## First", "docs/c/)", "docs/c/x", "## B", "docs/b/z", "docs/b/x", "## Last")
                .doesNotContain("category");
        assertThat(site.output("llms-full.txt")).contains("(https://x.example/docs/category/last)");
    }

    @Test
    void namesSidebarsByTheMenuButNotByItsShortcuts() {
        Workspace site = site("""
                        presets: [['classic', {docs: {sidebarPath: require.resolve('./sidebars.js')}}]],
                        themeConfig: {navbar: {items: [{type: 'doc', docId: 'b', label: 'Paper'}, {type: 'docSidebar', sidebarId: 'api', label: 'Reference'}]}}""", "docs/a.md", "docs/b.md", "docs/c.md", "docs/d.md")
                .write(
                        "sidebars.js",
                        "module.exports = {\n api: ['d', {type: 'doc', id: 'c'}],\n docsSidebar: ['a', 'b', 'gone']}");

        assertThat(site.generate().err()).contains("sidebars.js:3", "`gone`");
        assertThat(site.output("llms.txt"))
                .containsSubsequence("## Docs", "docs/a", "docs/b", "## Reference", "docs/d", "docs/c");
    }

    @Test
    void aSidebarMayNameDocsThatGitIgnores() {
        Workspace site = site("presets: [['classic', {docs: {sidebarPath: './sidebars.js'}}]]", "docs/a.md")
                .write(".gitignore", "docs/api\n")
                .write("sidebars.js", "module.exports = {main: ['a', 'api/css/index', 'guide/gone']}");

        assertThat(site.generate().err()).contains("`guide/gone`").doesNotContain("api/css");
    }

    @Test
    void aCuratedIndexFollowsClientRedirects() {
        Workspace site = site(CLASSIC + """
                        , plugins: [['@docusaurus/plugin-client-redirects', {redirects: [{from: ['/old'], to: '/docs/a'}],
                          createRedirects: path => path.endsWith('b') ? '/older' : undefined}]]""", "docs/a.md", "docs/b.md")
                .write(
                        "static/llms.txt",
                        "# Acme\n\n## Docs\n\n- [One](https://x.example/old)\n- [Two](https://x.example/older)\n");

        site.succeed("generate");

        assertThat(site.read("static/llms.txt"))
                .contains("[One](https://x.example/docs/a)", "[Two](https://x.example/docs/b)");
    }

    @Test
    void saysWhichSettingDependsOnCode() {
        assertThat(site(CLASSIC + ",\ntrailingSlash: require('host').slash", "docs/a.md")
                        .generate()
                        .err())
                .contains("docusaurus.config.js:3", "`trailingSlash` depends on a value from `host`");

        assertThat(site(CLASSIC + ", plugins: [...require('./generated.json'), () => ({})]")
                        .generate()
                        .err())
                .containsOnlyOnce("A plugin depends on")
                .contains("generated.json");

        Workspace.Result result = site(CLASSIC + ",\nbaseUrl: base()").run("generate");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("docusaurus.config.js:3", "site-url");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void writesTheOperationThatAnApiPageCarries(boolean isPacked) throws IOException {
        String json = """
                {"method": "get", "path": "/pets", "servers": [{"url": "https://api.example"}], "security": [{"key": []}], \
                "securitySchemes": {"key": {"type": "http", "scheme": "bearer"}}, \
                "parameters": [{"name": "limit", "in": "query", "description": "How many."}]}""";
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            deflater.write(json.getBytes(StandardCharsets.UTF_8));
        }
        String body = "\n---\nimport Codes from '@theme/StatusCodes'\n\n";
        Workspace site = site(CLASSIC)
                .write(
                        "docs/pets.api.mdx",
                        "---\napi: " + (isPacked ? Base64.getEncoder().encodeToString(packed.toByteArray()) : json)
                                + body + "<Codes />\n")
                .write("docs/other.mdx", "---\napi: beta" + body + "Plain text.\n");

        assertThat(site.generate().err()).doesNotContain("needs-build");
        assertThat(site.output("llms-full.txt"))
                .contains("`GET /pets`", "How many.", "https://api.example/pets", "Bearer", "Plain text.");
    }
}
