package io.github.llmstxt.framework.jekyll;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JekyllFrameworkTest {
    private static final String GAP =
            "\n\n*Some text is left out here. Read it on [the original page](https://x.example/p/a.html).*";

    private static final String SITE = "https://x.example/p/";

    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch);
        config("");
    }

    private void config(String yaml) {
        site.write("_config.yml", "title: Acme\nurl: https://x.example\nbaseurl: /p\n" + yaml + "\n");
    }

    private void page(String path, String frontMatter) {
        site.write(path, "---\n" + frontMatter + "\n---\nText.\n");
    }

    private String convert(String body) {
        site.write("a.md", "---\ntitle: A\n---\nStart.\n\n" + body + "\n").generate("--pages");
        String page = site.output("a.md");
        return page.substring(page.lastIndexOf("Start.") + "Start.".length()).strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                   | Guide/My.md                 | ``                        | Guide/My.html
            permalink: pretty                    | guide/a.md                  | ``                        | guide/a/
            permalink: /:title                   | guide/a.md                  | ``                        | guide/a
            ``                                   | guide/index.md              | ``                        | guide/
            ``                                   | a.md                        | permalink: /b/:basename/  | b/a/
            ``                                   | x/_posts/2024-3-9-Hi_Yo.md  | categories: B c           | x/b/c/2024/03/09/Hi_Yo.html
            permalink: /:i_month/:slug/          | _posts/2024-03-09-Hi_Yo.md  | ``                        | 3/hi-yo/
            timezone: America/Los_Angeles        | _posts/2024-03-09-a.md      | date: 2024-03-09 03:00:00 | 2024/03/08/a.html
            timezone: America/Los_Angeles        | _posts/2024-03-09-a.md      | date: 2024-03-10          | 2024/03/10/a.html
            collections: {docs: {output: true}}  | _docs/x/index.md            | ``                        | docs/x/index.html
            collections: {s: {output: true, permalink: /:number/}} | _s/a.md | number: 7 | 7/
            defaults: [{scope: {path: x}, values: {permalink: /:basename}}] | x/a.md | ``                  | a
            """)
    void routesFollowPermalinks(String setting, String path, String frontMatter, String route) {
        config(setting);
        page(path, frontMatter);

        assertThat(site.fates()).containsEntry(path, SITE + route);
    }

    @Test
    void leavesOutWhatJekyllDoesNotRender() {
        config("exclude: [test]\ninclude: [_pages]\ncollections: [people]");
        Stream.of("_pages/a.md", "testing.md", "_hidden/a.md", "_people/a.md", "_site/a.md")
                .forEach(path -> page(path, ""));
        page("off.md", "published: false");
        page("away.md", "redirect_to: https://y.example/");
        page("_posts/2030-01-01-soon.md", "");
        site.write("copied.md", "# No front matter\n");

        assertThat(site.fates())
                .isEqualTo(Map.of(
                        "_pages/a.md", SITE + "_pages/a.html",
                        "off.md", SITE + "off.html (draft)",
                        "away.md", SITE + "away.html (redirect)",
                        "_posts/2030-01-01-soon.md", SITE + "2030/01/01/soon.html (draft)"));
    }

    @Test
    void gitHubPagesNeedsNoFrontMatter() {
        site.write("Gemfile", "gem 'github-pages'\n");
        Stream.of("README.md", "LICENSE.md", "docs/a.md").forEach(path -> site.write(path, "# Title\n\nText.\n"));

        assertThat(site.fates()).isEqualTo(Map.of("README.md", SITE, "docs/a.md", SITE + "docs/a.html"));
    }

    @Test
    void followsJustTheDocs() {
        page("ui.md", "title: UI\nnav_order: 2");
        page("start.md", "title: Start\nnav_order: 1");
        page("a.md", "title: Later\nparent: UI");
        page("b.md", "title: Sooner\nparent: UI\nnav_order: 9");
        page("c.md", "title: Install\nparent: Start");
        site.generate();

        assertThat(site.output("llms.txt"))
                .containsSubsequence("## Start", "[Install]", "## UI", "[Sooner]", "[Later]");
    }

    @Test
    void followsTheFullestNavigationInData() {
        site.write("_data/navigation.yml", """
                main: [{title: Header, url: /a.html}]
                docs:
                  - {title: Begin, children: [{title: B, url: /b}]}
                  - {title: Go on, children: [{title: A, url: /p/a.html}]}
                """);
        page("a.md", "title: A");
        page("b.md", "title: B");
        site.generate();

        assertThat(site.output("llms.txt")).containsSubsequence("## Begin", "[B]", "## Go on", "[A]");
    }

    static Stream<List<String>> pairs() {
        return Stream.of(
                List.of(
                        "[b]({{ site.baseurl }}{% link b.md %}) [b]({% link b.md %}) [b]({{ '/b' | relative_url }})",
                        "[b](@) [b](@) [b](@)".replace("@", SITE + "b.md")),
                List.of(
                        "{% highlight c++ linenos %}\n{% raw %}{{ <a> }}{% endraw %}\n{% endhighlight %}",
                        "```c++\n{{ <a> }}\n```"),
                List.of("{% include hello.md who=page.title %}", "Hello A."),
                List.of("{% include note.html content=\"Mind.\" %}", "> [!NOTE]\n> Mind."),
                List.of("{% for row in site.data.people %}{{ row.name }}{% endfor %}", "Lee, \"Al\""),
                List.of("<span>New</span>{: .label } Text.", "**New** Text."),
                List.of("{{ 'Some words' | plugin }}", "Some words" + GAP),
                List.of("{: .warning }\nMind.\n\nAfter.", "> [!WARNING]\n> Mind.\n\nAfter."),
                List.of("> One\n>\n> Two\n{: .prompt-tip }", "> [!TIP]\n> One\n>\n> Two"),
                List.of("1. TOC\n{:toc}\n\n[x](https://y.example){: .btn }", "[x](https://y.example)"),
                List.of("```\na\n{: .note }\n```", "```\na\n{: .note }\n```"));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void converts(List<String> pair) {
        page("b.md", "title: B");
        site.write("_includes/hello.md", "Hello {{ include.who }}.")
                .write("_data/people.csv", "name\n\"Lee, \"\"Al\"\"\"\n");

        assertThat(convert(pair.get(0))).isEqualTo(pair.get(1));
    }

    @Test
    void reportsWhatIsMissingAtItsLine() {
        site.write(
                "a.md",
                "---\n---\n{% include gone.md %}\n{{ site.time }}\n{% link gone.md %}\n{% include ../../x %}\n");

        assertThat(site.generate().err())
                .containsSubsequence(
                        "a.md:3", "does not exist", "a.md:4", "--html", "a.md:5", "names no file", "a.md:6", "outside");
    }

    @Test
    void aPluginsTagOrFilterKeepsItsWords() {
        assertThat(
                        convert(
                                "{% doc_link \"the cache\", '/cache' %} of {{ 'Acme::Store#get' | api }}{{ 'a.png' | asset }}."))
                .isEqualTo("[the cache](https://x.example/p/cache) of Acme::Store#get." + GAP);
    }

    @Test
    void aPathThatNeedsABuildIsNotCalledBroken() {
        site.write("a.md", "---\n---\n[a]({% link {{ site.github.x }} %})\n{% include {{ site.github.x }} %}\n");

        assertThat(site.generate().err()).contains("--html").doesNotContain("names no file", "does not exist");
    }

    @Test
    void groupsPostsByCategoryAndTag() {
        page("_posts/2024-01-01-a.md", "title: Old\ncategory: Big News\ntags: x y");
        page("_posts/2024-01-02-b.md", "title: New\ntags: [y]");

        assertThat(convert("{{ site.categories['Big News'][0].title }}; {{ site.tags.y | map: 'title' | join }}"))
                .isEqualTo("Old; New Old");
    }

    @Test
    void theGitHubPagesAddressIsNotAssumedForASiteOnAnotherHost() {
        site.write("_config.yml", "repository: acme/docs\n");
        page("a.md", "");

        assertThat(site.fates()).containsEntry("a.md", "https://acme.github.io/docs/a.html");
        assertThat(site.write("netlify.toml", "").run("inspect").err()).contains("URL cannot be known");
    }

    @Test
    void aPageInItsLanguagesFolderIsATranslation() {
        page("ja/a.md", "language: ja");
        page("go/a.md", "language: ja");

        assertThat(site.fates().values())
                .containsExactlyInAnyOrder(SITE + "ja/a.html (translation)", SITE + "go/a.html");
    }

    @Test
    void renderedMarkdownKeepsItsShapeInIndentedHtml() {
        config("collections: [faq]");
        site.write("_faq/a.md", "---\ntitle: Q\n---\n```\nc\n  d\n```\n")
                .write("_data/f.yml", "a: \"Do:\\n\\n- a\\n  - b\"\n");

        assertThat(
                        convert(
                                "<div>\n      {{ site.data.f.a | markdownify }}\n</div>\n<div>\n      {{ site.faq[0].content }}\n</div>"))
                .isEqualTo("Do:\n\n- a\n  - b\n\n```\nc\n  d\n```");
    }

    @Test
    void aPluginMayBeNamedInTheGemfileAlone() {
        site.write("Gemfile", "gem 'jekyll'\ngroup :jekyll_plugins do\n  gem 'jekyll-optional-front-matter'\nend\n")
                .write("a.md", "# A\n\nText.\n");

        assertThat(site.fates()).containsEntry("a.md", SITE + "a.html");
    }

    @Test
    void aFilterThatNeedsABuildIsReportedOnceForAPage() {
        site.write("a.md", "---\n---\n{{ 'One' | api }}\n\n{{ 'Two' | api }}\n");

        assertThat(site.generate().err()).containsOnlyOnce("`| api`");
    }
}
