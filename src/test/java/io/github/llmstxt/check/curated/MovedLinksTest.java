package io.github.llmstxt.check.curated;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.publish.Publication;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovedLinksTest extends CuratedSiteTest {
    @Test
    void keepsEveryByteButTheMovedUrl() {
        page("setup/install.md", "Installing");
        String text =
                "\uFEFF#  Acme\r\n\r\nKeep  this\t\n## S\r\r*   [Go](https://x.example/p/install/?a#b \"t\") -  ours  \r\n\r\n[ref][]\n\n[ref]: <install/>";
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text.replace("install/", "setup/install/"));
        assertThat(places(index)).containsExactly("moved-link:6", "moved-link:10");
        assertThat(index.findings().get(1).suggestion()).contains("[ref]: <setup/install/>");
        assertThat(guard(index.text())).isEqualTo(new CuratedIndex(index.text(), List.of()));
    }

    @ParameterizedTest
    @CsvSource({
        "https://x.example/p/install/index.md, https://x.example/p/setup/install/index.md",
        "http://x.example/p/install.html, https://x.example/p/setup/install/",
        "/p/install, /p/setup/install/",
        "/p/install.md, /p/setup/install.md",
        "/p/install/index.html.md, /p/setup/install/index.html.md",
        "https://x.example/p/renamed/, https://x.example/p/setup/install/"
    })
    void aRepairKeepsTheLinksManner(String before, String after) {
        page("setup/install.md", "Install it");

        assertThat(guard(HEAD + "- [Install it](" + before + ")\n").text())
                .isEqualTo(HEAD + "- [Install it](" + after + ")\n");
    }

    @Test
    void followsTheGeneratorsRedirectsWithinTheSite() {
        repo.write(
                "mkdocs.yml",
                MKDOCS
                        + "plugins:\n- redirects:\n    redirect_maps:\n      old.md: new.md#part\n      chat.md: https://chat.example/\n");
        page("new.md", "Other");
        CuratedIndex index = guard(HEAD + item("Old", "old/") + item("Chat", "chat/"));

        assertThat(index.text()).isEqualTo(HEAD + item("Old", "new/#part") + item("Chat", "chat/"));
        assertThat(places(index)).containsExactly("moved-link:7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            docs/_redirects | /p/old/intro /p/new/intro/ # moved        | moved-link:8
            docs/_redirects | https://x.example/p/old/* /p/new/:splat 301! | moved-link:8
            docs/_redirects | /p/old/:name /p/new/:name 302             |
            docs/_redirects | /p/old/* /p/new/intro/                    |
            docs/_redirects | /p/old/* https://y.example/:splat 200     |
            docs/_redirects | /p/old/* /p/gone/:splat                   | dead-link:8
            docs/_redirects | /p/old/* /p/old/old/:splat                | dead-link:8
            docs/_redirects | /p/old/intro /p/new/intro/ 404            | dead-link:8
            docs/_redirects | /* /p/index.html 200                      | dead-link:8
            netlify.toml    | redirects = [{from = "/p/old/intro/", to = "/p/new/intro", status = 301}] | moved-link:8
            vercel.json     | {"redirects": [{"source": "/p/old/:rest*", "destination": "/p/new/:rest*"}]} | moved-link:8
            vercel.json     | {"redirects": [{"source": "/p/old/(.*)", "destination": "/p/new/$1", "permanent": false}]} |
            vercel.json     | {"redirects": [{"source": "/p/old/intro", "destination": "/p/", "has": []}]} | dead-link:8
            vercel.json     | {"redirects": [                           | dead-link:8
            """)
    void followsTheHostsRedirectsAndRepairsOnlyAPermanentMove(String file, String rules, @Nullable String finding) {
        page("new/intro.md", "Other");
        repo.write(file, rules);
        String text = HEAD + item("New", "new/intro/") + item("Old", "old/intro/");

        CuratedIndex index = guard(text);

        assertThat(places(index)).isEqualTo(Stream.ofNullable(finding).toList());
        assertThat(index.text()).isEqualTo("moved-link:8".equals(finding) ? text.replace("old/", "new/") : text);
    }

    @Test
    void anyRedirectsFileLeavesALiveLinkAlone() {
        page("a.md", "A");
        List<String> pieces = List.of(
                "/",
                "/p/",
                "old",
                "*",
                ":x",
                ":x*",
                "(.*)",
                "$1",
                "\\",
                "%",
                "..",
                " ",
                " /",
                "\n/p/",
                "#",
                "https://");
        Random random = new Random(5);
        Publication publication = publish(Repository.at(repo.root()));
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
            String rules =
                    random.ints(25, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            repo.write("docs/_redirects", rules);
            String text = HEAD + item("A", "a/") + item("Old", "old/old/");
            assertThat(CuratedIndex.guard(text, RepoPath.of("docs/llms.txt"), publication, Repository.at(repo.root()))
                            .text())
                    .as(rules)
                    .startsWith(HEAD + item("A", "a/"));
        }
    }

    @Test
    void anUnclearMoveIsADeadLinkWithGuesses() {
        page("a/install.md", "A");
        page("b/install.md", "B");
        page("a/overview.md", "Overview");
        page("a/listed.md", "Listed");
        page("a/merged.md", "Merged");
        String text = HEAD
                + item("I", "install/")
                + item("Overview", "c/overview/")
                + item("L", "listed/")
                + item("M", "x/merged/")
                + item("M", "y/merged/")
                + item("L", "a/listed/");
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text);
        assertThat(places(index))
                .startsWith("dead-link:7", "dead-link:8", "dead-link:9", "dead-link:10", "dead-link:11");
        assertThat(index.findings().get(0))
                .returns(Optional.of(""), Finding::suggestion)
                .extracting(Finding::message)
                .asString()
                .contains("https://x.example/p/a/install/ or https://x.example/p/b/install/");
    }

    @Test
    void theLastPageOfAFolderCanMoveOrDie() {
        repo.delete("docs/index.md");
        page("guide/a.md", "A");

        assertThat(places(guard(HEAD + item("Start", "a/") + item("P", "pricing/") + item("G", "gone/"))))
                .containsExactly("moved-link:7", "dead-link:9");
    }

    @Test
    void outsideTheDocsFolderOnlyAMatchOfNameAndTitleCounts() {
        repo.delete("mkdocs.yml")
                .delete("docs/index.md")
                .write(
                        "docusaurus.config.js",
                        "module.exports = {title: 'Acme', url: 'https://x.example', baseUrl: '/p/', presets: [['classic', {}]]};");
        List.of("Install", "Cloud", "Pricing").forEach(title -> page(title.toLowerCase(Locale.ROOT) + ".md", title));
        String text = HEAD
                + item("Install", "install")
                + item("Try it", "cloud")
                + item("Pricing", "pricing")
                + item("G", "docs/gone");
        CuratedIndex index = guard(text);

        assertThat(index.text()).isEqualTo(text.replace("/install", "/docs/install"));
        assertThat(places(index))
                .filteredOn(place -> !place.startsWith("unlisted"))
                .containsExactly("moved-link:7", "dead-link:10");
    }

    @Test
    void anyTextKeepsAllButMovedUrls() {
        page("setup/install.md", "Install");
        Repository repository = Repository.at(repo.root());
        Publication publication = publish(repository);
        List<String> pieces = List.of(
                "[a](/p/install/)",
                "[r]: /p/install/\n",
                "[r]",
                "[b](/p/gone/)",
                "[c]()",
                "\n",
                "\r\n",
                "\r",
                "- ",
                "> ",
                "## ",
                "  ",
                "`",
                "\uFEFF",
                "[",
                "x");
        Random random = new Random(4);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 500); round++) {
            String text = random.ints(random.nextInt(16), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String guarded = CuratedIndex.guard(text, RepoPath.of("docs/llms.txt"), publication, repository)
                    .text();

            assertThat(guarded.replace("/setup/", "/")).isEqualTo(text);
        }
    }
}
