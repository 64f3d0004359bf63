package io.github.llmstxt.check.curated;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.site.KnownRoutes;
import io.github.llmstxt.core.site.PageIndex;
import io.github.llmstxt.core.site.Site;
import io.github.llmstxt.core.site.SiteUrl;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.publish.Publication;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ServedRoutesTest extends CuratedSiteTest {
    @BeforeEach
    void guide() {
        page("guide/setup.md", "Setup");
    }

    private static String index(String... links) {
        StringBuilder text = new StringBuilder(HEAD);
        for (String link : links) {
            text.append("- [Zq](").append(link).append(")\n");
        }
        return text.toString();
    }

    private static List<String> dead(CuratedIndex index) {
        return index.findings().stream()
                .filter(finding -> finding.rule().equals("dead-link"))
                .map(finding -> finding.severity() + " " + finding.message().split(" ", 2)[0])
                .toList();
    }

    private CuratedIndex guard(UnaryOperator<Site.Builder> change, String text) {
        Repository repository = Repository.at(repo.root());
        Publication loaded = publish(repository);
        Site site = change.apply(loaded.site().toBuilder()).build();
        Publication changed = new Publication(
                loaded.framework(),
                site,
                loaded.settings(),
                loaded.settingsFolder(),
                "",
                new PageIndex(site),
                loaded.articles(),
                site.pages().isEmpty() ? Map.of() : loaded.outlines(),
                List.of(),
                false);
        return CuratedIndex.guard(text, RepoPath.of("docs/llms.txt"), changed, repository);
    }

    @Test
    void aFolderThatTheBuildGeneratesHasNoDeadLinks() {
        repo.write(".gitignore", "docs/guide/cli/\n*.html\n")
                .write("typedoc.json", "{\"out\": \"docs/types\"}")
                .write("mkdocs.yml", MKDOCS + "nav: [index.md, guide/setup.md, guide/gone.md, reference/]\n");
        String text = index("/p/guide/cli/run/", "/p/types/a/", "/p/reference/b/", "/p/guide/gone/", "/p/zq.html");
        assertThat(dead(guard(text))).containsExactly("ERROR /p/guide/gone/", "ERROR /p/zq.html");
    }

    @Test
    void vitePressServesItsPublicMarkdownAndWhatItsMenuNames() {
        repo.delete("mkdocs.yml")
                .write("docs/public/skill.md", "# Skill\n")
                .write(
                        "docs/.vitepress/config.ts",
                        "export default {sitemap: {hostname: 'https://x.example'}, themeConfig: {nav: [{text: 'API', link: '/api/'}]}}");
        String text = index("/skill.md", "/api/core/", "/public/skill.html");
        assertThat(dead(guard(text))).containsExactly("ERROR /public/skill.html");
    }

    @Test
    void docusaurusServesWhatItsPluginsAndSidebarsGenerate() {
        repo.delete("mkdocs.yml")
                .write("sidebars.js", "module.exports = {docs: ['guide/setup', 'cli/index']}")
                .write(
                        "docusaurus.config.js",
                        "module.exports = {title: 'Acme', url: 'https://x.example', plugins: ['docusaurus-plugin-typedoc'],"
                                + " presets: [['classic', {docs: {sidebarPath: './sidebars.js'}}]]}");
        assertThat(dead(guard(index("/docs/cli", "/docs/api/a", "/docs/zq")))).containsExactly("ERROR /docs/zq");
    }

    @Test
    void theBasePathOrTheOriginIsPutInFront() {
        CuratedIndex index = guard(index(
                "/guide/setup/#a",
                "http://localhost:8000/p/guide/setup/",
                "/",
                "/pricing",
                "/guide/zq/",
                "http://localhost/zq"));
        assertThat(index.text())
                .isEqualTo(index(
                        "/p/guide/setup/#a",
                        "https://x.example/p/guide/setup/",
                        "/",
                        "/pricing",
                        "/guide/zq/",
                        "http://localhost/zq"));
        assertThat(dead(index)).containsExactly("WARNING /guide/zq/", "ERROR http://localhost/zq");
    }

    @Test
    void aSuggestedFullUrlHasTheBasePath() {
        Repository repository = Repository.at(repo.root());
        SiteLinks links = new SiteLinks(publish(repository), repository, RepoPath.of("docs/llms.txt"));
        assertThat(links.inFull("/guide/setup/")).contains("https://x.example/p/guide/setup/");
    }

    @Test
    void aFileThatTheSiteDoesNotServeIsDead() {
        repo.write("NOTES.md", "# Notes\n").write("examples/a.wire", "").write("openapi.json", "{}");
        CuratedIndex index = guard(index("NOTES.md", "examples/a.wire", "openapi.json", "docs/guide/setup.md"));
        assertThat(dead(index)).containsExactly("ERROR NOTES.md", "ERROR examples/a.wire", "WARNING openapi.json");
        assertThat(index.text()).endsWith("(guide/setup/)\n");
    }

    @Test
    void theTwinHostIsCheckedAndKept() {
        CuratedIndex index = guard(index("https://www.x.example/p/old/setup/", "https://www.x.example/p/zq/"));
        assertThat(index.text())
                .isEqualTo(index("https://www.x.example/p/guide/setup/", "https://www.x.example/p/zq/"));
        assertThat(dead(index)).containsExactly("ERROR https://www.x.example/p/zq/");
    }

    @Test
    void whereAllRoutesAreKnownAnyOtherIsDead() {
        String text =
                index("/p/papers", "/p/CITATION.cff", "/p/blog", "/p/data.json", "/p/sitemap.xml", "/p/llms-full.txt");
        assertThat(dead(guard(site -> site.knownRoutes(KnownRoutes.COMPLETE), text)))
                .containsExactly("ERROR /p/papers", "ERROR /p/CITATION.cff", "WARNING /p/blog", "WARNING /p/data.json");
        repo.write("_redirects", "/* /index.html 200\n");
        assertThat(dead(guard(site -> site.knownRoutes(KnownRoutes.COMPLETE), index("/p/papers"))))
                .containsExactly("WARNING /p/papers");
    }

    @Test
    void anUnknownOriginIsNeverShown() {
        CuratedIndex index = guard(
                site -> site.url(SiteUrl.unknown("/p/")),
                index("old/setup/", "/p/zq/", "https://x.example/p/zq/", "http://localhost/p/guide/setup/"));
        assertThat(index.text()).contains("(guide/setup/)").doesNotContain("invalid");
        assertThat(dead(index)).containsExactly("ERROR /p/zq/", "ERROR http://localhost/p/guide/setup/");
        assertThat(index.findings()).map(Finding::toString).noneMatch(text -> text.contains(".invalid"));
    }

    @Test
    void aSiteWithNoPagesClaimsNoRoute() {
        assertThat(guard(site -> site.pages(List.of()), index("/p/a", "/p/a.md"))
                        .findings())
                .isEmpty();
    }
}
