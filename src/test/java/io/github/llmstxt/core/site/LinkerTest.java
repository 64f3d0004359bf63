package io.github.llmstxt.core.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerTest {
    @TempDir
    Path scratch;

    private final Findings findings = new Findings();

    private String resolve(String link, boolean addsBase) {
        Workspace workspace =
                new Workspace(scratch).write("static/img/a b.png", "").write("docs/guide/local.png", "");
        Page from = page("docs/guide/a.md", "docs/guide/a");
        LinkRules rules = new LinkRules(
                List.of(RepoPath.of("docs")),
                List.of(new LinkRules.AssetFolder(RepoPath.of("static"), "")),
                Map.of("@site/", RepoPath.ROOT),
                addsBase,
                false);
        Site site = Site.builder(
                        RepoPath.ROOT, new SiteUrl("https://x.example", "/p/"), Serving.staticFolder(RepoPath.ROOT))
                .pages(List.of(from, page("docs/01-b.md", "docs/b/")))
                .linkRules(rules)
                .build();
        return new Linker(site, Repository.at(workspace.root()), Optional.empty(), findings)
                .resolve(link, from, from.source(), 7);
    }

    private static Page page(String source, String route) {
        return Page.of(RepoPath.of(source), Route.of(route), Data.ABSENT, Content.EMPTY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ../01-b.md#x               | https://x.example/p/docs/b/#x
            /01-b.md                   | https://x.example/p/docs/b/
            @site/docs/01-b.md?q=1     | https://x.example/p/docs/b/?q=1
            ../b                       | https://x.example/p/docs/b/
            /docs/b                    | https://x.example/p/docs/b/
            /p/docs/b                  | https://x.example/p/docs/b/
            '#top'                     | https://x.example/p/docs/guide/a#top
            ../../static/img/a%20b.png | https://x.example/p/img/a%20b.png
            //cdn.example/a            | https://cdn.example/a
            mailto:a@x.example         | mailto:a@x.example
            """)
    void resolves(String link, String expected) {
        assertThat(resolve(link, true)).isEqualTo(expected);
        assertThat(findings.sorted()).isEmpty();
    }

    @Test
    void aRootLinkLeavesTheBaseWhereTheGeneratorDoes() {
        assertThat(resolve("/pricing", false)).isEqualTo("https://x.example/pricing");
    }

    @ParameterizedTest
    @CsvSource({"gone.md,broken-link", "local.png,unknown-asset-url"})
    void whatCannotBeKnownIsAFinding(String link, String rule) {
        resolve(link, true);

        assertThat(findings.sorted())
                .singleElement()
                .returns(rule, Finding::rule)
                .returns(7, Finding::line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a/", "a.html", "a.md", "a.html.md", "a/index.html.md"})
    void everySpellingOfAPageHasOneKey(String spelling) {
        assertThat(Route.of(spelling).looseKey()).isEqualTo("/a");
    }

    @ParameterizedTest
    @CsvSource({"'',index.md", "a/,a/index.md", "a.html,a.md", "v1.2,v1.2.md"})
    void aPagesMarkdownLiesBesideItsUrl(String route, String path) {
        assertThat(Route.of(route).markdownPath()).isEqualTo(path);
    }
}
