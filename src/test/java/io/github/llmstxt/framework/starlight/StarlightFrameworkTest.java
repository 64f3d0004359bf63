package io.github.llmstxt.framework.starlight;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarlightFrameworkTest {
    private static final String DOCS = "src/content/docs/";

    @TempDir
    Path scratch;

    private Workspace site(String astro, String starlight, String... pages) {
        Workspace site = new Workspace(scratch).write("astro.config.mjs", """
                import starlight from '@astrojs/starlight'
                import topics from 'starlight-sidebar-topics'
                export default {site: 'https://x.example', integrations: [starlight({title: 'Acme', %s})], %s}
                """.formatted(starlight, astro));
        Stream.of(pages).forEach(page -> write(site, page, ""));
        return site;
    }

    private static void write(Workspace site, String page, String frontMatter) {
        site.write(DOCS + page, "---\ntitle: T\n" + frontMatter + "\n---\nText.\n");
    }

    @Test
    void saysWhichLinesAFenceMarks() {
        Workspace site = site("", "").write(DOCS + "a.md", "---\ntitle: T\n---\n```js del={1}\na()\n```\n");
        site.generate();
        assertThat(site.output("llms-full.txt")).endsWith("```js\na()\n```\n\nLines to remove: 1.\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            My Dir/v1.2 (é).md | ""             | ""                        | my-dir/v12-%C3%A9/
            _dir/index.mdx     | ""             | base: '/p'                | p/_dir/
            a.md               | slug: B/v1.2   | trailingSlash: 'never'    | B/v1.2
            guide/index.md     | ""             | build: {format: 'file'}   | guide.html
            a.md               | draft: true    | ""                        | a/ (draft)
            """)
    void routesAPage(String source, String frontMatter, String astro, String route) {
        Workspace site = site(astro, "", "other.md", "_partial.md");
        write(site, source, frontMatter);

        assertThat(site.fates())
                .containsEntry(DOCS + source, "https://x.example/" + route)
                .hasSize(2);
    }

    @Test
    void followsTheCollectionsOwnIds() {
        Workspace site = site("", "", "V1.2.md").write("src/content.config.ts", """
                import {defineCollection} from 'astro:content'
                import {docsLoader} from '@astrojs/starlight/loaders'
                export const collections = {docs: defineCollection({
                  loader: docsLoader({generateId: ({entry}) => entry.split('.').slice(0, -1).join('.')})})}""");

        assertThat(site.fates()).containsEntry(DOCS + "V1.2.md", "https://x.example/V1.2/");
    }

    @Test
    void aLegacyCollectionSkipsUnderscoredFolders() {
        Workspace site = site("", "", "a.md", "_parts/b.md")
                .write("src/content/config.ts", "export const collections = {docs: {schema: docsSchema()}}");

        assertThat(site.fates()).containsOnlyKeys(DOCS + "a.md");
    }

    @Test
    void fallsBackToTheDefaultLocale() {
        Workspace site =
                site("", "defaultLocale: 'en', locales: {en: {}, 'pt-br': {}}", "en/a.md", "en/b.md", "pt-BR/a.md");
        assertThat(site.fates())
                .containsEntry(DOCS + "en/a.md", "https://x.example/en/a/")
                .containsEntry(DOCS + "pt-BR/a.md", "https://x.example/pt-br/a/ (translation)");

        site.write("llmstxt.yml", "languages: [all]").generate();
        assertThat(site.output("pt-br/llms.txt"))
                .contains("(https://x.example/pt-br/a/)", "(https://x.example/pt-br/b/)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sidebar: %s", "plugins: [topics(%s)]"})
    void ordersByTheSidebar(String option) {
        String sidebar =
                "[{label: 'Start', items: ['z', {link: '/y/'}]}, {label: 'More', items: [{autogenerate: {directory: 'm'}}]}]";
        Workspace site = site("", option.formatted(sidebar), "y.md", "z.md", "m/B.md", "m/a.md", "m/sub/a.md");
        write(site, "m/sub/b.md", "sidebar: {order: 1}");

        site.generate();

        assertThat(site.output("llms.txt"))
                .containsSubsequence("## Start", "/z/", "/y/", "## More", "/m/sub/b/", "/m/sub/a/", "/m/a/", "/m/b/");
    }

    @Test
    void aCuratedIndexFollowsRedirects() {
        Workspace site = site("redirects: {'/old': {destination: '/a/'}}", "", "a.md")
                .write("public/llms.txt", "# Acme\n\n## Docs\n\n- [One](https://x.example/old/)\n");

        site.succeed("generate");

        assertThat(site.read("public/llms.txt")).contains("[One](https://x.example/a/)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '/new/old/[...slug]': '/new/[...slug]'                                   | new/old/b/c/ | new/b/c/
            '/new/[...all]': '/new/gone/[...all]', '/new/[x]/d': '/new/[x]/c'        | new/b/d/     | new/b/c/
            '/new/old/[...slug]': {status: 301, destination: 'https://y.example/[...slug]'} | new/old/z/ | new/old/z/
            """)
    void aCuratedIndexFollowsRedirectsWithParameters(String redirects, String before, String after) {
        Workspace site = site("redirects: {" + redirects + "}", "", "new/b/c.md", "new/e/c.md")
                .write("public/llms.txt", "# Acme\n\n## Docs\n\n- [One](https://x.example/" + before + ")\n");

        site.succeed("generate");

        assertThat(site.read("public/llms.txt")).contains("[One](https://x.example/" + after + ")");
        assertThat(site.succeed("check").console()).doesNotContain("dead-link");
    }

    @Test
    void convertsAsidesComponentsAndMarkdoc() {
        Workspace site = site("", "")
                .write("tsconfig.json", "{\"compilerOptions\": {\"paths\": {\"~/*\": [\"./src/*\"]}}}")
                .write("src/content/i18n/en.yml", "since: 'Added in:'")
                .write("src/Since.astro", """
                        ---
                        const {v, pkg = 'acme'} = Astro.props as Props
                        const isNew = await check(v)
                        ---
                        <b>{Astro.locals.t('since')}</b>
                        <code>{pkg}@{v}</code> {isNew && <Badge text="New" />}
                        <style>b { color: red }</style>
                        """)
                .write("src/List.astro", "<ul>{(await load()).map(item => <li>{item}</li>)}</ul>")
                .write(DOCS + "a.mdx", """
                        ---
                        title: A
                        hero: {tagline: Ships parcels, actions: [{text: Start, link: /b/}]}
                        ---
                        import Since from '~/Since.astro'
                        import List from '~/List.astro'

                        <Since v="2.0" />

                        <List />

                        :::tip[Handy]
                        Use it.
                        :::
                        """)
                .write(DOCS + "b.mdoc", """
                        ---
                        title: B
                        ---
                        {% tabs %}
                        {% tabitem label="Linux" %}
                        Write `{% x %}`.
                        {% /tabitem %}
                        {% /tabs %}
                        """);

        assertThat(site.generate().err()).contains("a.mdx:10", "<List>").doesNotContain("Since");
        assertThat(site.output("llms-full.txt"))
                .containsSubsequence(
                        "Ships parcels",
                        "- [Start](https://x.example/b/)",
                        "**Added in:** `acme@2.0`",
                        "> [!TIP]",
                        "Handy",
                        "**Linux**\n\nWrite `{% x %}`.")
                .doesNotContain("color", "tabs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pkg="a" dev                          | npm i -D a
            type="create" pkg="a" args="--x"     | npm create a -- --x
            type="exec" prefix="CI=1" args="a b" | CI=1 npx a b
            """)
    void showsAPackageManagersCommand(String props, String command) {
        Workspace site = site("", "").write(DOCS + "a.mdx", "# A\n\n<PackageManagers " + props + " />\n");

        site.generate();

        assertThat(site.output("llms-full.txt")).contains("```sh\n" + command + "\n```");
    }

    @Test
    void aTranslationsIndexHasItsOwnTitle() {
        Workspace site = site(
                "", "title: {en: 'Acme', 'fr-CA': 'Acmé'}, locales: {root: {lang: 'en'}, fr: {lang: 'fr-CA'}}", "a.md");

        site.write("llmstxt.yml", "languages: [all]").generate();

        assertThat(site.output("fr/llms.txt")).startsWith("# Acmé");
    }

    @Test
    void aBlogFolderHoldsPosts() {
        assertThat(site("", "", "a.md", "b.md", "blog/news.md").fates().get(DOCS + "blog/news.md"))
                .endsWith("(blog post)");
    }

    @Test
    void refusesAnAddressForDevelopment() {
        Workspace site = site("site: process.env.DOMAIN || 'http://localhost:4321'", "", "a.md");

        assertThat(site.run("generate").err()).contains("astro.config.mjs:3", "localhost:4321", "`env`");
        assertThat(site.write("llmstxt.yml", "env: {DOMAIN: 'https://y.example'}")
                        .fates())
                .containsValue("https://y.example/a/");
    }
}
