package io.github.llmstxt.framework.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AppFrameworkTest {
    private static final String URL = "site-url: https://x.example\n";

    private final Workspace repo;

    AppFrameworkTest(@TempDir Path scratch) {
        repo = new Workspace(scratch).write("README.md", "# Acme\n\nShips parcels.\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            next.config.js   | export default {basePath: '/p', trailingSlash: true} | app/(docs)/guide/page.mdx | public | p/guide/
            next.config.js   | export default {}                          | pages/guide/index.mdx          | public | guide
            astro.config.mjs | export default {}                          | src/pages/a.md                 | public | a/
            astro.config.mjs | export default {build: {format: 'file'}, publicDir: 'www'} | src/pages/a.md | www    | a.html
            gatsby-config.js | module.exports = {}                        | src/pages/a.mdx                | static | a/
            nuxt.config.ts   | export default defineNuxtConfig({})        | content/1.guide/2.Start.md     | public | guide/start
            package.json     | {"devDependencies": {"@sveltejs/kit": ""}} | src/routes/(a)/b/+page.md      | static | b
            package.json     | {"dependencies": {"@remix-run/react": ""}} | app/routes/_site.docs.intro.mdx | public | docs/intro
            """)
    void routesPagesAsTheFrameworkDoes(String config, String text, String page, String served, String route) {
        repo.write(config, text).write(page, "# A\n").write("llmstxt.yml", URL).succeed("generate");
        assertThat(repo.read(served + "/llms.txt")).contains("[A](https://x.example/" + route + ")");
    }

    @Test
    void redirectsAndPagesFollowAnInferredUrl() {
        repo.write(
                        "next.config.js",
                        "export default {redirects: () => [{source: '/old', destination: '/new', permanent: true}]}")
                .write("app/new/page.tsx", "export default () => <h1>New</h1>")
                .write(
                        "public/llms.txt",
                        "# Acme\n\n## Docs\n\n- [New](https://acme.dev/new)\n- [Old](https://acme.dev/old)\n")
                .run("generate");
        assertThat(repo.read("public/llms.txt")).doesNotContain("acme.dev/old");
        assertThat(repo.read("public/llms-full.txt")).contains("# New", "Source: https://acme.dev/new");
    }

    @Test
    void inspectReadsThePagesOfAnAppWhoseBuildMakesTheIndex() {
        repo.write("next.config.js", "export default {}")
                .write("app/llms.txt/route.ts", "export const GET = () => new Response('# Acme')")
                .write("app/page.tsx", "export const metadata = {robots: 'noindex'}\nexport default () => <p>Soon</p>");
        assertThat(repo.succeed("inspect", "--format", "json")
                        .json()
                        .get("pages")
                        .get(0)
                        .get("reason")
                        .text())
                .isPresent();
    }

    @Test
    void aLibraryThatDependsOnViteOrExpressIsPlain() {
        repo.write("package.json", "{\"dependencies\": {\"express\": \"5\", \"vite\": \"7\"}}")
                .write("vite.config.js", "export default {}");
        assertThat(repo.succeed("inspect", "--format", "json")
                        .json()
                        .get("framework")
                        .text())
                .contains("plain");
    }

    @Test
    void aCuratedIndexFollowsAstrosRedirects() {
        repo.write(
                        "astro.config.mjs",
                        "export default {site: 'https://x.example', redirects: {'/d/old/[...s]': '/d/[...s]'}}")
                .write("src/pages/d/a/b.md", "# A\n")
                .write("src/pages/d/c/b.md", "# C\n")
                .write("public/llms.txt", "# Acme\n\n## Docs\n\n- [One](https://x.example/d/old/a/b/)\n")
                .succeed("generate");
        assertThat(repo.read("public/llms.txt")).contains("[One](https://x.example/d/a/b/)");
    }

    @Test
    void patternsTakeValuesFromFrontMatter() {
        repo.write("llmstxt.yml", URL + "content: {folders: [{path: notes, url: '/n/{year}/{topic}/{slug}/'}]}\n")
                .write("notes/a.md", "---\ndate: 2024-03-01\ntopic: go\nslug: own\nsummary: In short.\n---\n# A\n")
                .write("notes/b.md", "---\nstatus: draft\n---\n# Sekrit\n")
                .write("notes/c.md", "# C\n");
        assertThat(repo.generate().err()).contains("notes/c.md:1").doesNotContain("notes/b.md");
        assertThat(repo.output("llms.txt"))
                .contains("[A](https://x.example/n/2024/go/own/): In short.")
                .doesNotContain("Sekrit");
    }

    @Test
    void sectionsComeFromCategoriesAndFoldersInDiataxisOrder() {
        repo.write("llmstxt.yml", URL + "content: {diataxis: true, folders: [{path: d, url: '/docs/{path}'}]}\n")
                .write("d/a.md", "---\ncategory: explanation\n---\nText.\n")
                .write("d/b.md", "---\ncategory: How-to\n---\nText.\n")
                .write("d/reference/c.md", "Text.\n")
                .write("d/tutorials/e.md", "Text.\n")
                .generate();
        assertThat(repo.output("llms.txt"))
                .containsSubsequence("## Tutorials", "## How-to", "## Reference", "## Explanation");
    }

    @Test
    void aServerThatNeedsARouteIsToldOfIt() {
        repo.write("app.py", "app = Flask(__name__)\n")
                .write("d/a.md", "# A\n")
                .write("llmstxt.yml", URL + "content: {folders: [{path: d}]}\n");
        assertThat(repo.succeed("generate", "--verbose").console()).contains("send_static_file");
        assertThat(repo.read("static/llms.txt")).contains("(https://x.example/a)");
    }

    @Test
    void nuxtComponentsBecomePlainMarkdown() {
        repo.write("nuxt.config.ts", "export default {site: {url: 'https://x.example'}}")
                .write("content/a.md", """
   ::tip{icon="x"}
   Press :kbd{value="K"} [now]{.red}, not std::vec{1}.
   ::

   ::card-group
     ::card
     ---
     title: Start
     to: /a
     ---
     #description
     Begin here.
     ::
   ::
   """)
                .generate();
        assertThat(repo.output("llms-full.txt"))
                .contains("> [!TIP]\n> Press K now, not std::vec{1}.\n\n- [Start](https://x.example/a): Begin here.\n");
    }

    @Test
    void aPatternNeedsAPlaceholder() {
        repo.write("d/a.md", "# A\n").write("llmstxt.yml", URL + "content: {folders: [{path: d, url: /docs}]}\n");
        assertThat(repo.run("generate").err()).contains("/docs/{path}");
    }

    @Test
    void plainHtmlIsItsOwnBuild() {
        repo.write("CNAME", "x.example\n")
                .write("index.html", "<h1>Acme</h1><p>Ships.</p>")
                .write("a.html", "<h1>A</h1><p>Text.</p>")
                .succeed("generate");
        assertThat(repo.read("llms.txt")).contains("[A](https://x.example/a.html)");
    }

    @Test
    void aDocsAppHasGroupsTranslationsAndTheProjectsName(@TempDir Path folder) {
        Workspace repo = new Workspace(folder)
                .write("package.json", "{\"name\": \"acme\"}")
                .write("www/package.json", "{\"name\": \"@acme/docs\"}")
                .write("www/next.config.js", "")
                .write("llmstxt.yml", URL + "content: {folders: [{path: www/content/docs, url: '/docs/{path}'}]}");
        Stream.of("(start)/a", "(start)/a.fr", "next", "next.js", "socket.io")
                .forEach(page -> repo.write("www/content/docs/" + page + ".mdx", "Text."));
        assertThat(repo.fates().values())
                .containsExactlyInAnyOrder(
                        "https://x.example/docs/a",
                        "https://x.example/fr/docs/a (translation)",
                        "https://x.example/docs/next",
                        "https://x.example/docs/next.js",
                        "https://x.example/docs/socket.io");
        repo.generate();
        assertThat(repo.output("llms.txt")).startsWith("# acme\n");
    }

    @Test
    void readsTheTreesAndTablesOfFumadocs(@TempDir Path folder) {
        Workspace repo = new Workspace(folder)
                .write("next.config.js", "")
                .write("llmstxt.yml", URL + "content: {folders: [{path: content/docs, url: '/docs/{path}'}]}")
                .write("content/docs/api/index.mdx", "---\ntitle: Overview\n---\n")
                .write("content/docs/api/b.mdx", "Text.")
                .write("content/docs/cli/index.mdx", "---\ntitle: Overview\n---\n")
                .write("content/docs/cli/a.mdx", """
                        <Files>
                          <Folder name="app">
                            <File name="page.tsx" />
                          </Folder>
                          <File name="package.json" />
                        </Files>

                        <TypeTable type={{size: {type: 'number', default: 4, required: true, description: 'How `big`.'}}} />
                        """);
        repo.generate();
        assertThat(Sites.outline(repo.output("llms.txt"))).containsOnlyKeys("API", "CLI");
        assertThat(repo.output("llms-full.txt"))
                .contains(
                        "- `app/`\n  - `page.tsx`\n- `package.json`\n",
                        "| size | `number` | `4` | true | How `big`. |");
    }
}
