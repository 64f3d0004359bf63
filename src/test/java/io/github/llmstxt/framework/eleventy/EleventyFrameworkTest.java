package io.github.llmstxt.framework.eleventy;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EleventyFrameworkTest {
    private static final String SITE = "https://x.example/";

    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write("src/_data/site.js", "export default {title: 'Acme', url: 'https://x.example', v: 2};");
        config("");
    }

    private void config(String statements) {
        site.write(
                "eleventy.config.js",
                "export default function (c) {" + statements + "; return {dir: {input: 'src'}}; }");
    }

    private void page(String path, String frontMatter) {
        site.write("src/" + path, "---\n" + frontMatter + "\n---\nText.\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            Guide/A.md => title: A => Guide/A/
            post/post.md => title: A => post/
            x/index.njk => title: A => x/
            a.md => permalink: /bare => bare
            a.md => {title: 5% & $2, permalink: "{{ title | slug }}/"} => 5percent-and-dollar2/
            2024-03-09-a.md => title: A => 2024-03-09-a/
            2024-03-09-a.md => permalink: "/v{{ site.v }}/{{ page.fileSlug }}/index.html" => v2/a/
            a.md => {title: Café & Bar, permalink: "{{ title | slugify }}.html"} => cafe-and-bar.html
            """)
    void routesFollowPathAndPermalink(String path, String frontMatter, String route) {
        page(path, frontMatter);

        assertThat(site.fates()).containsEntry("src/" + path, SITE + route);
    }

    @Test
    void permalinksComeFromTheWholeCascade() {
        site.write("src/_includes/doc.njk", "---\npermalink: '/l/{{ page.fileSlug }}/'\n---\n")
                .write("src/json/json.json", "{\"permalink\": \"/j/{{ page.fileSlug }}/\"}")
                .write(
                        "src/js/js.11tydata.js",
                        "export default {eleventyComputed: {permalink: d => d.off ? false : `/v${d.site.v}/${d.page.fileSlug}/`}};")
                .write("src/script.md", "---js\nconst permalink = '/s' + '/';\n---\nText.\n");
        page("a.md", "layout: doc");
        page("json/deep/b.md", "layout: doc");
        page("js/c.md", "");
        page("js/d.md", "off: true");

        assertThat(site.fates().values())
                .containsExactlyInAnyOrder(SITE + "l/a/", SITE + "j/b/", SITE + "v2/c/", SITE + "s/");
    }

    @Test
    void aRouteThatNeedsCodeIsAFindingUntilTheConfigGivesIt() {
        page("a.md", "");
        page("b.md", "permalink: '/{{ title | custom }}/'");

        assertThat(site.generate().err()).contains("src/b.md:", "overrides", "--html");

        site.write("llmstxt.yml", "overrides: {src/b.md: {url: given/}}\n");

        assertThat(site.fates()).containsEntry("src/b.md", SITE + "given/");
    }

    @Test
    void aReplacedFilterIsNotTakenForTheBuiltInOne() {
        config("c.addFilter('slugify', text => require('other-slugs')(text))");
        page("a.md", "title: Plain Words\npermalink: '{{ title | slugify }}/'");
        page("b.md", "title: Version 2.0\npermalink: '{{ title | slugify }}/'");

        assertThat(site.fates())
                .containsEntry("src/a.md", SITE + "plain-words/")
                .containsEntry("src/b.md", "(its URL needs a build)");
    }

    @Test
    void followsAFilterThatCallsTheSlugifyPackage() {
        config("c.addFilter('slugify', text => require('slugify')(text, {remove: /[.]/g, lower: true}))");
        page("a.md", "title: Version 2.0\npermalink: '{{ title | slugify }}/'");

        assertThat(site.fates()).containsEntry("src/a.md", SITE + "version-20/");
    }

    @Test
    void hidesIgnoredAndDroppedTemplates() {
        config("c.ignores.add('src/x/**'); c.addPreprocessor('wip', '*', data => data.wip ? false : undefined)");
        site.write(".eleventyignore", "src/y.md\n");
        Stream.of("a.md", "x/a.md", "y.md").forEach(path -> page(path, ""));
        page("wip.md", "wip: true");
        page("feed.njk", "permalink: feed.xml");

        assertThat(site.fates()).isEqualTo(Map.of("src/a.md", SITE + "a/", "src/wip.md", SITE + "wip/ (draft)"));
    }

    @Test
    void writesIntoTheFolderThatIsCopiedToTheTop() {
        page("a.md", "");

        assertThat(site.succeed("generate", "--dry-run", "--verbose").err()).contains("addPassthroughCopy");

        config("c.addPassthroughCopy({'./public/': '/'})");
        site.succeed("generate");

        assertThat(site.read("public/llms.txt")).startsWith("# Acme");
    }

    @Test
    void thePluginNamesTheDefaultLanguage() {
        Stream.of("en/a.md", "pt-BR/a.md", "js/a.md").forEach(path -> page(path, ""));

        assertThat(site.fates()).containsEntry("src/pt-BR/a.md", SITE + "pt-BR/a/ (translation)");

        config("c.addPlugin(require('@11ty/eleventy').I18nPlugin, {defaultLanguage: 'pt-BR'})");

        assertThat(site.fates().values())
                .containsExactlyInAnyOrder(SITE + "en/a/ (translation)", SITE + "js/a/", SITE + "pt-BR/a/");
    }

    @Test
    void followsEleventyNavigation() {
        page("a.md", "eleventyNavigation: {key: Use, order: 2}");
        page("b.md", "eleventyNavigation: {key: Start, order: 1}");
        page("c.md", "eleventyNavigation: {key: Install, parent: Start}");
        page("d.md", "eleventyNavigation: {key: Send, parent: Use}");
        site.generate();

        assertThat(site.output("llms.txt")).containsSubsequence("## Start", "[Install]", "## Use", "[Send]");
    }

    @Test
    void runsIncludesFiltersAndShortcodes() {
        config(
                "c.addFilter('twice', s => s + s); c.addShortcode('issue', n => `<a href=\"https://y.example/${n}\">#${n}</a>`)");
        site.write("src/_includes/part.liquid", "{{ who | twice }}")
                .write("src/a.md", """
                {% render "part", who: "ab" %} v{{ site.v }} {% issue 7 %}

                {% callout "warning" %}
                Mind.
                {% endcallout %}
                """)
                .generate("--pages");

        assertThat(site.output("a/index.md")).contains("abab v2 [#7](https://y.example/7)\n\n> [!WARNING]\n> Mind.");
    }

    @Test
    void runsImportedMacros() {
        site.write(
                        "src/_includes/run.njk",
                        "{% set tool = 'npx' %}{% macro run(what) %}```sh\n{{ tool }} {{ what }}\n```{% endmacro %}")
                .write("src/a.njk", """
    {% from "run.njk" import run as go %}{% import "run.njk" as all %}{% from "package/x.njk" import x %}
    {{ go("a") }}

    {{ all.run("b") }}
    """);

        assertThat(site.generate("--pages").err()).doesNotContain("warning");
        assertThat(site.output("a/index.md")).contains("```sh\nnpx a\n```\n\n```sh\nnpx b\n```");
    }

    @Test
    void aShortcodeNamedForCodeKeepsItsLines() {
        site.write(
                        "src/a.md",
                        "{% codeExample 'x' %}\n  a {\n    b: *c*;\n  }\n  ===\n{% endcodeExample %}\n\n{% barcode %}\nOne\ntwo.\n{% endbarcode %}\n")
                .generate("--pages");

        assertThat(site.output("a/index.md")).endsWith("```\na {\n  b: *c*;\n}\n===\n```\n\nOne\ntwo.\n");
    }

    @Test
    void findsTheUrlAndAPagesSummaryUnderOtherCustomaryNames() {
        site.delete("src/_data/site.js");
        config("c.addGlobalData('baseUrl', 'https://y.example/')");
        page("a.md", "meta: {title: Alert, description: Shows a message.}");
        site.generate();

        assertThat(site.output("llms.txt")).contains("- [Alert](https://y.example/a/): Shows a message.");
    }
}
