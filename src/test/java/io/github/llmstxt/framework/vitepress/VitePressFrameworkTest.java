package io.github.llmstxt.framework.vitepress;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Example;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VitePressFrameworkTest {
    @TempDir
    Path scratch;

    private Workspace site(String settings, String... pages) {
        Workspace site = new Workspace(scratch)
                .write(
                        ".vitepress/config.mts",
                        "export default {title: 'Acme', sitemap: {hostname: 'https://x.example'},\n" + settings + "}");
        Stream.of(pages).forEach(page -> site.write(page, "# Title\n\nText.\n"));
        return site;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a/README.md       | base: '/p/'                                               | p/a/README.html
            a/index.md        | cleanUrls: true                                           | a/
            src/_a.md         | srcDir: 'src', extends: {cleanUrls: true}                 | _a
            en/a/b.md         | rewrites: {'en/:rest*': ':rest*'}                         | a/b.html
            pkg/a/src/b.md    | rewrites: {'pkg/:name/src/:page': ':name/:page'}          | a/b.html
            pkg/a/src/b/c.md  | rewrites: {'pkg/:name/src/:page': ':name/:page'}          | pkg/a/src/b/c.html
            pkg/a/src/b/c.md  | rewrites: {'pkg/:name/src/(.*)': ':name/(.*)'}            | a/b/c.html
            a/README.md       | rewrites: {':dir(.*)/README.md': ':dir/index.md'}         | a/
            a/b.md            | rewrites: id => id.replace(/^a\\//, 'z/')                 | z/b.html
            """)
    void routesAPage(String source, String settings, String route) {
        assertThat(site(settings, source).fates()).containsEntry(source, "https://x.example/" + route);
    }

    @Test
    void tellsTranslationsAndExclusionsApart() {
        Workspace site =
                site("srcExclude: ['parts/**'], locales: {root: {}, fr: {}}", "a.md", "b.mdx", "fr/a.md", "parts/a.md");

        assertThat(site.fates())
                .containsOnly(
                        Map.entry("a.md", "https://x.example/a.html"),
                        Map.entry("fr/a.md", "https://x.example/fr/a.html (translation)"));
    }

    @Test
    void findsTheDefaultLocaleWhereNoneIsTheRoot() {
        assertThat(site("locales: {fr: {}}", "a.md", "fr/a.md").fates().get("fr/a.md"))
                .endsWith("(translation)");
        assertThat(site("lang: 'fr-FR', locales: {de: {}, fr: {}}", "de/a.md").fates())
                .containsEntry("fr/a.md", "https://x.example/fr/a.html")
                .containsEntry("de/a.md", "https://x.example/de/a.html (translation)");
    }

    @Test
    void takesTheUrlFromALocalesHeadAndWritesToPublic() {
        Workspace site = site(
                "sitemap: undefined, locales: {root: {head: [['meta', {property: 'og:url', content: 'https://y.example'}]]}}",
                "a.md");

        site.succeed("generate");

        assertThat(site.read("public/llms.txt")).contains("(https://y.example/a.html)");
    }

    @Test
    void aPageBelongsToTheSidebarOfItsPath() {
        Workspace site =
                site("", "guide/a.md", "guide/b.md", "api/a.md", "api/b.md").write("config.ts", """
                export default {themeConfig: {
                  nav: [{text: 'Learn', link: '/guide/b'}, {text: 'API', link: '/api/'}],
                  sidebar: {
                    '/api/': [{link: '/api/b.md'}, {link: '/api/a'}],
                    '/guide/': {base: '/guide/', items: [{link: 'b'}, {link: 'a'}, {base: '/api/', link: 'a'}]}}}}""");

        site.generate();

        assertThat(site.output("llms.txt"))
                .containsSubsequence("## Learn", "guide/b", "guide/a", "## API", "api/b", "api/a");
    }

    @Test
    void fillsTemplatesWhosePathsAreKnown() {
        Workspace site = site("", "b/[x].md")
                .write("a/[name].md", "# About {{ $params.name }}\n\n<!-- @content -->\n")
                .write(
                        "a/[name].paths.js",
                        "export default {paths: () => ['p', 'q'].map(name => ({params: {name}, content: `On ${name}.`}))}")
                .write("b/[x].paths.js", "export default {async paths() { return (await fetch('/list')).json() }}");

        assertThat(site.generate().err()).contains("b/[x].md:1", "--html");
        assertThat(site.output("llms.txt")).contains("- [About q](https://x.example/a/q.html): On q.");
    }

    @Test
    void codeSurvivesAnyMixOfItsSyntax() {
        List<String> pieces = List.of(
                "<<< ",
                "@/a.ts",
                "#r",
                "{1,",
                "}",
                "[",
                "]",
                " ",
                "\n",
                "\n\n",
                "<!--@include: ",
                "@/p.md",
                "-->",
                "::: ",
                "tabs",
                "== ",
                "{{",
                "}}",
                "<script",
                ">",
                "</script>",
                "\n```js-vue [",
                "\n```\n",
                "// [!code ++",
                ":2",
                "<div v-pre>",
                "</div>");
        String code = "```js\nconst a = '{{ b }} <<< ::: </script>'\n```";
        Workspace site =
                site("").write("a.ts", "// #region r\nx\n").write("p.md", "# R\n\n<!--@include: ./p.md#r{2,}-->\n");
        Random random = new Random(1);
        int pages = Integer.getInteger("fuzz", 3000) / 20;
        for (int i = 0; i < pages; i++) {
            site.write(
                    "f/" + i + ".md",
                    code + "\n\n"
                            + random.ints(14, 0, pieces.size())
                                    .mapToObj(pieces::get)
                                    .collect(Collectors.joining()));
        }

        site.generate();

        assertThat(site.output("llms-full.txt").split(Pattern.quote(code), -1)).hasSize(pages + 1);
    }

    @TestFactory
    Stream<DynamicTest> convertsItsMarkdown() {
        return Example.tests(
                "vitepress.txt",
                scratch,
                example -> context -> VitePressDialect.of(context.repository(), RepoPath.ROOT, RepoPath.ROOT)
                        .toMarkdown(context));
    }

    @Test
    void takesTheUrlFromAnImageOnlyIfTheSiteServesIt() {
        Workspace site = site(
                "sitemap: undefined, base: '/p/', head: [['meta', {property: 'og:image', content: 'https://y.example/p/og.png'}]]",
                "a.md");

        assertThat(site.run("generate").err()).contains("site-url");
        assertThat(site.write("public/og.png", "").fates()).containsEntry("a.md", "https://y.example/p/a.html");
    }

    @Test
    void aBlogFolderHoldsPosts() {
        assertThat(site("", "a.md", "blog.md", "blog/news.md").fates())
                .containsEntry("blog.md", "https://x.example/blog.html")
                .containsEntry("blog/news.md", "https://x.example/blog/news.html (blog post)");
    }

    @Test
    void aDropDownNamesItsSidebar() {
        Workspace site = site("""
                themeConfig: {
                  nav: [{text: 'Presets', activeMatch: '/p/', items: [{text: 'Overview', link: '/p/a'}]}],
                  sidebar: {'/p/': [{link: '/p/a'}, {link: '/p/b'}], '/q/': [{link: '/q/a'}, {link: '/q/b'}]}}""", "p/a.md", "p/b.md", "q/a.md", "q/b.md");

        site.generate();

        assertThat(site.output("llms.txt")).containsSubsequence("## Presets", "p/a", "## Q");
    }

    @Test
    void aTranslationsIndexHasItsOwnTitle() {
        Workspace site = site("locales: {root: {}, fr: {title: 'Acmé', description: 'Colis.'}}", "a.md", "fr/a.md");

        site.write("llmstxt.yml", "languages: [all]").generate();

        assertThat(site.output("fr/llms.txt")).startsWith("# Acmé").contains("> Colis.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "transformPageData(page) { page.frontmatter.head ??= []; page.frontmatter.head.push(['link', {rel: 'canonical', href: `https://y.example/${page.relativePath}`}]) }",
                "transformHead: ({page}) => [['meta', {property: 'og:url', content: 'https://y.example/' + page}]]"
            })
    void takesTheUrlFromTheTagsThatAHookAdds(String hook) {
        assertThat(site("sitemap: undefined, " + hook, "a.md").fates())
                .containsEntry("a.md", "https://y.example/a.html");
    }

    @Test
    void takesTheUrlFromACnameBesideThePages() {
        assertThat(site("sitemap: undefined", "a.md")
                        .write("CNAME", "y.example\n")
                        .fates())
                .containsEntry("a.md", "https://y.example/a.html");
    }

    @Test
    void aLanguageThatIsNotOfferedYetIsStillATranslation() {
        assertThat(site("locales: {root: {}, 'fr-FR': {}}", "a.md", "ko-KR/a.md")
                        .fates()
                        .get("ko-KR/a.md"))
                .endsWith("(translation)");
    }
}
