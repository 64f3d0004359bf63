package io.github.llmstxt.publish;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlineTest {
    @TempDir
    Path scratch;

    private Workspace site(String nav, String... names) {
        Workspace site = Sites.mkdocs(scratch, nav);
        Stream.of(names)
                .forEach(name -> site.write(
                        "docs/" + name + ".md", Sites.page(RepoPath.of(name).name())));
        return site;
    }

    private static Map<String, List<String>> outline(Workspace site) {
        site.generate();
        return Sites.outline(site.output("llms.txt"));
    }

    @Test
    void followsTheNavigationAndPutsOtherPagesBesideTheirNeighbours() {
        Workspace site = site(
                "nav:\n- z.md\n- Use: [use/b.md, use/a.md]\n",
                "z",
                "use/a",
                "use/b",
                "use/extra",
                "ops/x",
                "changelog");

        assertThat(outline(site))
                .containsExactly(
                        entry("Pages", List.of("z")),
                        entry("Use", List.of("b", "a", "extra")),
                        entry("Ops", List.of("x")),
                        entry("Optional", List.of("changelog")));
    }

    @Test
    void smallGroupsDissolveInOrderAndLendTheirNameToVagueTitles() {
        Workspace site =
                site("nav:\n- Use:\n  - a.md\n  - Auth: [auth/Overview.md]\n  - b.md\n", "a", "auth/Overview", "b");

        assertThat(outline(site)).containsExactly(entry("Use", List.of("a", "Auth: Overview", "b")));
    }

    @Test
    void largeGroupsGetHeadingsOfTheirOwn() {
        Workspace site = site("", "use/index", "use/zz-faq/one", "other");
        IntStream.range(0, 14)
                .forEach(
                        i -> site.write("docs/use/" + (i < 7 ? "cli" : "web") + "/p" + i + ".md", Sites.page("p" + i)));

        assertThat(outline(site).keySet()).containsExactly("Pages", "Use", "Use > Cli", "Use > Web");
    }

    @Test
    void theConfigLaysOutSectionsFirstAndOptionalLast() {
        Workspace site = site("nav:\n- One: [a.md, b.md, c.md]\n- Two: [d.md]\n", "a", "b", "c", "d", "license")
                .write("docs/e.md", "---\nllms: {section: Two, description: From front matter.}\n---\n# e\n")
                .write("llmstxt.yml", """
                        title: Ours
                        summary: In our words.
                        intro: "## Read this\\nFirst."
                        optional: [docs/c.md]
                        overrides:
                          docs/a.md: {title: Renamed, description: Redescribed.}
                        sections:
                          - title: optional
                            links: [{title: Forum, url: "https://forum.example/a (b)", description: Ask here.}]
                          - title: Start
                            pages: [docs/license.md, docs/b.md]
                          - title: Two
                        """);

        assertThat(outline(site))
                .containsExactly(
                        entry("Start", List.of("license", "b")),
                        entry("Two", List.of("d", "e")),
                        entry("One", List.of("Renamed")),
                        entry("Optional", List.of("Forum", "c")));
        assertThat(site.output("llms.txt"))
                .startsWith("# Ours\n\n> In our words.\n\n**Read this**\nFirst.\n")
                .contains(
                        "/a/): Redescribed.\n",
                        "/e/): From front matter.\n",
                        "(https://forum.example/a%20%28b%29): Ask here.\n");
        assertThat(site.output("llms-full.txt"))
                .containsSubsequence("# license", "# b", "# d", "# e", "# Renamed")
                .doesNotContain("# c");
    }

    @Test
    void aTitleOrDescriptionCannotForgeAnEntry() {
        Workspace site = site("").write("docs/a.md", """
                ---
                title: "A] (x)\\n## Forged"
                description: "Text.\\n- [Evil\\\\](https://evil.example)\\u2028# More"
                ---
                """);

        assertThat(outline(site)).containsExactly(entry("Docs", List.of("A) (x) ## Forged")));
        assertThat(site.output("llms.txt")).doesNotContain("](https://evil", "\u2028");
    }

    @Test
    void aPageWithNoSentenceOfItsOwnIsDescribedByWhatItHolds() {
        Workspace site = site("").write("docs/code.md", "# Retry\n\n```js\nretry()\n```\n");
        Stream.of("a", "b", "c", "d")
                .forEach(name -> site.write(
                        "docs/" + name + ".md",
                        "# T\n\nThis feature is still in beta.\n\n## Use " + name + "\n\n## Limits\n"));
        site.generate();

        assertThat(site.output("llms.txt"))
                .contains("/code/): Example code in js.\n", "/b/): Covers limits.\n")
                .doesNotContain("beta");
    }

    @Test
    void aStrayPageDoesNotJoinTheOnlyGroup() {
        assertThat(outline(site("nav:\n- Use: [use/a.md]\n", "use/a", "stray")))
                .containsExactly(entry("Use", List.of("a")), entry("Other pages", List.of("stray")));
    }

    @Test
    void theHomePageOpensTheFirstSectionAndStraysComeLast() {
        Workspace site =
                site("nav:\n- Use: [use/a.md]\n- Run: [run/b.md]\n", "index", "use/a", "run/b", "stray", "license");

        assertThat(outline(site))
                .containsExactly(
                        entry("Use", List.of("index", "a")),
                        entry("Run", List.of("b")),
                        entry("Other pages", List.of("stray")),
                        entry("Optional", List.of("license")));
    }

    @Test
    void aSectionsOwnPagesStandWhereTheFirstOfThemDoesAndOnlyStraysFollowItsGroups() {
        Workspace site = site("""
                nav:
                - Use:
                  - Tutorial: [use/t/1.md, use/t/2.md, use/t/3.md]
                  - use/testing.md
                  - Recipes: [use/r/1.md, use/r/2.md, use/r/3.md, use/r/4.md, use/r/5.md, use/r/6.md, use/r/7.md, use/r/8.md]
                  - use/security.md
                """, "use/testing", "use/security", "use/stray", "other/x");
        IntStream.rangeClosed(1, 8).forEach(i -> site.write("docs/use/r/" + i + ".md", Sites.page("r" + i)));
        IntStream.rangeClosed(1, 3).forEach(i -> site.write("docs/use/t/" + i + ".md", Sites.page("t" + i)));

        Map<String, List<String>> outline = outline(site);

        assertThat(outline.keySet()).containsExactly("Use > Tutorial", "Use", "Use > Recipes", "Use > More", "Other");
        assertThat(outline)
                .contains(entry("Use", List.of("testing", "security")), entry("Use > More", List.of("stray")));
    }

    @Test
    void aPageHasOneTitleInEveryFileAndKeepsAnH1ThatSaysMore() {
        Workspace site = site("nav:\n- Use:\n  - Ports: a.md\n  - Auth: [auth/Overview.md]\n", "auth/Overview")
                .write("docs/a.md", "# Harbours and `quays`\n\nText.\n");
        site.generate("--pages");

        assertThat(Sites.outline(site.output("llms.txt")).get("Use")).containsExactly("Ports", "Auth: Overview");
        assertThat(site.output("llms-full.txt"))
                .containsSubsequence("\n# Ports\n", "\n## Harbours and `quays`\n\nText.", "\n# Auth: Overview\n")
                .doesNotContain("# Overview");
        assertThat(site.output("a/index.md")).startsWith("# Ports\n");
        assertThat(site.output("auth/Overview/index.md")).startsWith("# Auth: Overview\n");
    }

    @Test
    void theUntitledPagesOfOneTemplateAreNamedByTheirUrls() {
        Workspace site = new Workspace(scratch)
                .write(".vitepress/config.js", "export default {title: 'Tides'}")
                .write("[port].md", "Tide tables.")
                .write(
                        "[port].paths.js",
                        "export default {paths: () => [{params: {port: 'brest'}}, {params: {port: 'cork'}}]}");
        site.generate("--site-url", Sites.URL);

        assertThat(Sites.outline(site.output("llms.txt"))).isEqualTo(Map.of("Docs", List.of("Brest", "Cork")));
    }

    @Test
    void theSitesNameAndAFolderOfGuidesAreReadForWhatTheyAre() {
        Workspace site = new Workspace(scratch)
                .write("docs.json", "{\"name\": \"Tides\", \"navigation\": {}, \"seo\": {\"indexing\": \"all\"}}")
                .write("api/a.mdx", "---\ntitle: Keys | Tides\n---\n")
                .write("api/authors.mdx", "---\ntitle: Authors in Tides\n---\n")
                .write("about/authors.mdx", "");
        site.generate("--site-url", Sites.URL);
        assertThat(Sites.outline(site.output("llms.txt")))
                .isEqualTo(Map.of("API", List.of("Keys", "Authors in Tides"), "Optional", List.of("Authors")));
    }
}
