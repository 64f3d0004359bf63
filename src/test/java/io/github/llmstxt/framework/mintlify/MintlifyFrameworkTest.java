package io.github.llmstxt.framework.mintlify;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MintlifyFrameworkTest {
    private static final String SPEC = """
            openapi: 3.1.0
            info: {title: Pets}
            paths:
              /pets:
                get: {summary: "List a user's pets (all)", tags: [Pet Store]}
                put: {summary: "List a user's pets (all)", tags: [Pet Store]}
                post: {summary: Add, x-mint: {href: /Custom/Add, content: Read this first., metadata: {title: Adopt}}}
                head: {summary: Hidden, x-hidden: true}
                patch: {summary: Excluded, x-excluded: true}
              /pets/{id}/toys:
                delete: {}
            """;

    private Workspace site;

    @BeforeEach
    void createSite(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write("llmstxt.yml", "site-url: https://x.example/docs\n")
                .write("api.yml", SPEC);
    }

    /** Single quotes stand for JSON's double ones. */
    private void config(String members, String... pages) {
        site.write("docs.json", ("{'name': 'Acme', " + members + "}").replace('\'', '"'));
        Stream.of(pages).forEach(page -> site.write(page + ".mdx", "Text of " + page + ".\n"));
    }

    @Test
    void mapsTheNavigationAndLinksToMarkdown() {
        config(
                "'navigation': {'tabs': [{'$ref': './nav/guide.json'}]}, 'redirects': [{'source': '/old', 'destination': '/cli'}]",
                "index",
                "cli/index",
                "cli/sub_commands");
        site.write("nav/guide.json", """
                {"tab": "Guide", "groups": [{"group": "Guide", "root": "index", "pages": ["cli/index", "cli/sub_commands",
                  "gone"]}]}""");
        assertThat(site.generate().err()).containsPattern("nav/guide.json:2.*gone");
        assertThat(site.output("llms.txt")).endsWith("""
                ## Guide

                - [Home](https://x.example/docs/index.md): Text of index.
                - [Cli](https://x.example/docs/cli.md): Text of cli/index.
                - [Sub commands](https://x.example/docs/cli/sub_commands.md): Text of cli/sub_commands.
                """);
    }

    @Test
    void indexesOnlyWhatMintlifyDoes() {
        config("""
                'navigation': {'groups': [{'group': 'A', 'pages': ['a', 'link', 'staff']}, {'group': 'B', 'hidden': true, 'pages': ['b']},
                  {'group': 'C', 'hidden': true, 'searchable': true, 'pages': ['c']}]}""", "b", "c", "loose", "part", "snippets/s", "drafts/d");
        site.write(".mintignore", "drafts/\n")
                .write("a.mdx", "import Part from './part.mdx';\n\n```js\nimport C from '/c.mdx';\n```\n")
                .write("link.mdx", "---\nurl: https://x.test\n---\n")
                .write("staff.mdx", "---\ngroups: [admin]\n---\n")
                .write("README.md", "# Readme\n");
        assertThat(site.fates())
                .isEqualTo(Map.of(
                        "a.mdx", "https://x.example/docs/a",
                        "b.mdx", "https://x.example/docs/b (unlisted)",
                        "c.mdx", "https://x.example/docs/c",
                        "link.mdx", "https://x.example/docs/link (redirect)",
                        "loose.mdx", "https://x.example/docs/loose (unlisted)",
                        "staff.mdx", "https://x.example/docs/staff (unlisted)"));
    }

    @Test
    void tellsVersionsAndLanguagesApart() {
        config("""
                'seo': {'indexing': 'all'}, 'navigation': {'languages': [{'language': 'fr', 'pages': ['fr/a']}, {'language': 'en', 'default': true,
                  'versions': [{'version': '1', 'pages': ['v1/a', 'both']}, {'version': '2', 'default': true, 'pages': ['a', 'both']}]}]}""", "a", "both", "v1/a", "fr/a", "fr/loose", "loose");
        assertThat(site.fates())
                .isEqualTo(Map.of(
                        "a.mdx", "https://x.example/docs/a",
                        "both.mdx", "https://x.example/docs/both",
                        "loose.mdx", "https://x.example/docs/loose",
                        "v1/a.mdx", "https://x.example/docs/v1/a (other version)",
                        "fr/a.mdx", "https://x.example/docs/fr/a (translation)",
                        "fr/loose.mdx", "https://x.example/docs/fr/loose (translation)"));
    }

    @Test
    void makesAPageOfEachOperationInAFile() {
        config("'navigation': {'groups': [{'group': 'API', 'openapi': {'source': 'api.yml', 'directory': 'ref'}}]}");
        site.generate();
        assertThat(site.output("llms.txt"))
                .containsSubsequence(
                        "/docs/ref/pet-store/list-a-users-pets-all.md",
                        "/docs/ref/pet-store/list-a-users-pets-all-1.md",
                        "[Adopt](https://x.example/docs/custom/add.md)",
                        "/docs/ref/delete-pets-toys.md")
                .containsOnlyOnce("(https://x.example/docs/api.yml)")
                .doesNotContain("Hidden", "Excluded");
        assertThat(site.output("llms-full.txt")).contains("Read this first.");
    }

    @Test
    void makesOnlyTheOperationsThatEntriesOrPagesName() {
        config(
                "'navigation': {'tabs': [{'tab': 'API', 'openapi': 'api.yml', 'groups': [{'group': 'G', 'pages': ['DELETE /pets/{id}/toys', 'own']}]}]}");
        site.write("own.mdx", "---\nopenapi: post /pets\n---\nOur words.\n").generate();
        assertThat(site.output("llms.txt"))
                .contains("/docs/api-reference/delete-pets-toys.md", "[Add](https://x.example/docs/own.md)")
                .doesNotContain("pet-store");
        assertThat(site.output("llms-full.txt")).containsSubsequence("Our words.", "`POST /pets`");
    }

    @Test
    void reportsARemoteDescription() {
        config("'navigation': {'pages': ['a', {'group': 'API', 'openapi': 'https://x.test/api.json'}]}", "a");
        assertThat(site.generate().err()).containsPattern("docs.json:1.*https://x.test/api.json is not fetched");
    }

    @Test
    void readsMintJson() {
        config("", "a", "sdk/b", "old");
        site.delete("docs.json").write("mint.json", """
                {"name": "Acme", "versions": ["2", "1"],
                 "tabs": [{"name": "SDKs", "url": "sdk"}], "anchors": [{"name": "REST", "url": "rest", "openapi": "/api.yml"}],
                 "navigation": [{"group": "Java", "pages": ["sdk/b"]}, {"group": "Start", "pages": ["a"]},
                   {"group": "Old", "version": "1", "pages": ["old"]}]}""").generate();
        assertThat(site.output("llms.txt"))
                .containsSubsequence(
                        "## Start",
                        "/docs/a.md",
                        "## SDKs",
                        "/docs/sdk/b.md",
                        "## REST",
                        "/docs/rest/delete-pets-toys.md")
                .doesNotContain("old");
    }

    @Test
    void refusesANavigationThatHoldsItself() {
        config("'navigation': {'$ref': 'nav.json'}");
        site.write("nav.json", "{\"groups\": [{\"$ref\": \"nav.json\"}]}");
        assertThat(site.run("generate").err()).contains("nav.json:1", "nesting");
    }

    @Test
    void aSharedPageIsInEachVersionAtItsPlaceThere() {
        config("""
                'navigation': {'versions': [{'version': '1', 'groups': [{'group': 'Old', 'pages': ['v1/a', 'all', 'both']}]},
                  {'version': '2', 'groups': [{'group': 'Two', 'pages': ['both', 'all']}]},
                  {'version': '3', 'default': true, 'groups': [{'group': 'New', 'pages': ['a', 'all']}]}]}""", "a", "all", "both", "v1/a");
        site.write("llmstxt.yml", "site-url: https://x.example/\nversions: all").generate("--pages");
        assertThat(Sites.outline(site.output("llms.txt")))
                .containsEntry("New", List.of("A", "All"))
                .doesNotContainKey("Old");
        assertThat(Sites.outline(site.output("v1/llms.txt"))).isEqualTo(Map.of("Old", List.of("A", "All", "Both")));
        assertThat(Sites.outline(site.output("llms/2/llms.txt"))).isEqualTo(Map.of("Two", List.of("Both", "All")));

        site.write("llmstxt.yml", "site-url: https://x.example/\nversions: ['2']");
        assertThat(site.fates()).containsEntry("both.mdx", "https://x.example/both");
    }

    @Test
    void pagesOfARemoteDescriptionKeepTheirSignaturesAndShareOneWarning() {
        config("'api': {'openapi': 'https://x.test/api.json'}, 'navigation': {'pages': ['a', 'b']}");
        site.write("a.mdx", "---\nopenapi: get /cats\n---\n").write("b.mdx", "---\nopenapi: post /cats\n---\n");
        assertThat(site.generate().err())
                .containsOnlyOnce("warning")
                .contains("docs.json:1", "api.json is not fetched");
        assertThat(site.output("llms.txt")).contains("/b.md): POST /cats");
        assertThat(site.output("llms-full.txt")).contains("`GET /cats`");
    }

    @Test
    void refusesAConfigThatWasLeftBehind() {
        config("'seo': {'indexing': 'all'}, 'navigation': {'pages': ['a', 'b']}", "content/a", "content/b");
        assertThat(site.run("generate").err())
                .startsWith("docs.json:1: error: no page that the navigation names exists");
    }
}
