package io.github.llmstxt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.remote.http.LoopbackServer;
import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import io.github.llmstxt.testing.Workspace;
import io.github.llmstxt.testing.Workspace.Result;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateCommandTest {
    /** Six lines, so that the first item is on line 7. */
    private static final String HEAD = "# Acme\n\n> Ships parcels.\n\n## Docs\n\n";

    private final LoopbackServer server = new LoopbackServer();
    private Workspace repo;

    @BeforeEach
    void repository(@TempDir Path scratch) {
        repo = new Workspace(scratch);
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    private static String index(String... urls) {
        return HEAD
                + Stream.of(urls).map(url -> "- [Page](" + url + "): Notes.\n").collect(Collectors.joining());
    }

    private static String sitemap(String... urls) {
        String pages =
                Stream.of(urls).map(url -> "<url><loc>" + url + "</loc></url>").collect(Collectors.joining());
        return "<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">" + pages + "</urlset>";
    }

    private List<String> findings(String... args) {
        Result result = repo.run(Stream.concat(Stream.of("validate", "--format", "json"), Stream.of(args))
                .toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isLessThan(2);
        return result.json().get("findings").items().stream()
                .map(finding -> Stream.of("path", "line", "rule")
                        .map(key -> finding.get(key).text().orElseThrow())
                        .collect(Collectors.joining(":")))
                .toList();
    }

    @Test
    void onlyErrorsFailUnlessAskedOtherwise() {
        repo.write("llms.txt", index("/a")).write("bad.txt", "Not found");

        assertThat(repo.succeed("validate", ".").out()).startsWith("llms.txt:7: warning: /a is relative");
        assertThat(repo.run("validate", "llms.txt", "--fail-on", "warning").status())
                .isEqualTo(1);
        assertThat(repo.run("validate", "llms.txt", "bad.txt").status()).isEqualTo(1);
        assertThat(repo.run("validate", "none.txt"))
                .returns(2, Result::status)
                .extracting(Result::err)
                .asString()
                .startsWith("none.txt:1");
    }

    @Test
    void theConfigSetsLevelsAndTheBudget() {
        repo.write("llms.txt", index("/a"))
                .write("llmstxt.yml", "rules: {relative-link: off}\nbudget: {characters: 20}\n");

        assertThat(findings("llms.txt")).containsExactly("llms.txt:3:index-too-large");
        assertThat(repo.write("llmstxt.yml", "rules: {relativ-link: off}")
                        .run("validate", "llms.txt")
                        .err())
                .contains("`relative-link`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void readsAFileAsWindowsSavesIt(String charset) {
        repo.write(
                "llms.txt",
                ("\uFEFF" + index("/caf\u00E9"))
                        .substring(charset.equals("UTF-16") ? 1 : 0)
                        .replace("\n", "\r\n")
                        .getBytes(Charset.forName(charset)));

        assertThat(findings("llms.txt")).containsExactly("llms.txt:7:relative-link");
    }

    @Test
    void aLinkToAFileBesideTheIndexMayBeRelative() {
        repo.write("llms.txt", index("docs/a%20b.md#x", "docs/gone.md")).write("docs/a b.md", "# A\n");

        assertThat(findings("llms.txt")).containsExactly("llms.txt:8:relative-link");
    }

    @Test
    void aFileUsesTheNetworkOnlyWhenAsked() {
        server.on("/a", Answer.text("# A"));
        repo.write("llms.txt", index(server.url("/a"), server.url("/gone"), server.url("/api/llms.txt")));

        assertThat(findings("llms.txt")).isEmpty();
        assertThat(findings("llms.txt", "--check-links"))
                .hasSize(3)
                .allMatch(finding -> finding.endsWith("private-link"));
        assertThat(server.calls()).isEmpty();
        assertThat(findings("llms.txt", "--check-links", "--site-url", server.url("/")))
                .containsExactly("llms.txt:8:unreachable-link", "llms.txt:9:unreachable-link");
    }

    @Test
    void followsNestedIndexesOnDiskButNotOutOfTheFolder() {
        repo.write("site/llms.txt", index("https://x.example/p/api/llms.txt", "../llms.txt"))
                .write("site/api/llms.txt", index("../llms.txt", "v1/llms.txt"))
                .write("site/api/v1/llms.txt", index("https://x.example/a?b"))
                .write("llms.txt", "Outside");

        assertThat(findings("site")).containsExactly("site/api/v1/llms.txt:7:link-with-query");
        assertThat(findings("site", "--no-nested")).isEmpty();
    }

    @Test
    void followsNestedIndexesOnTheSameHostOnce() {
        server.on(
                        "/llms.txt",
                        Answer.text(index(
                                server.url("/api/llms.txt"),
                                server.url("/gone/llms.txt"),
                                server.url("localhost", "/other/llms.txt"))))
                .on("/api/llms.txt", Answer.text(index(server.url("/llms.txt"), server.url("/soft/llms.txt"))))
                .on("/soft/llms.txt", Answer.html("<!doctype html><title>Not found</title>"));

        assertThat(findings(server.url("")))
                .containsExactly(
                        server.url("/llms.txt:8:unreachable-link"),
                        server.url("/soft/llms.txt:1:missing-title"),
                        server.url("/soft/llms.txt:1:not-an-index"));
        assertThat(server.calls()).hasSize(4);
    }

    @Test
    void aFoldersUrlNeedsNoLastSlash() {
        server.on("/v1.2", Answer.html("<!doctype html><title>Docs</title>"))
                .on("/v1.2/llms.txt", Answer.text(index("/a")));

        assertThat(findings(server.url("/v1.2"))).containsExactly(server.url("/v1.2/llms.txt:7:relative-link"));
        assertThat(repo.run("expand", server.url("/v1.2/")).out()).startsWith("<project title=\"Acme\"");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void fixKeepsTheFilesMode() throws IOException {
        Path file = repo.write("llms.txt", index("https://x.example/a?utm_source=b"))
                .root()
                .resolve("llms.txt");
        Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-rw----");
        Files.setPosixFilePermissions(file, mode);

        repo.succeed("validate", "llms.txt", "--fix");

        assertThat(file).hasContent(index("https://x.example/a"));
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(mode);
    }

    @Test
    void fixPutsTheSitesUrlOnlyBeforeAPath() {
        String kept = index("www.y.example/a", "github.com/acme/docs", "me@y.example", "undefined", "{{site.url}}/a");
        repo.write("llms.txt", kept + "- [A](@acme/a.b.md)\n")
                .succeed("validate", "llms.txt", "--fix", "--site-url", "https://x.example/");

        assertThat(repo.read("llms.txt")).isEqualTo(kept + "- [A](https://x.example/@acme/a.b.md)\n");
    }

    @Test
    void aUrlThatCannotBeFetchedIsAFailure() {
        assertThat(repo.run("validate", server.url("/llms.txt")))
                .returns(3, Result::status)
                .extracting(Result::err)
                .asString()
                .contains("404");
        assertThat(repo.run("validate", "--fix", server.url("/llms.txt")).status())
                .isEqualTo(2);
    }

    @Test
    void aFullTextGetsItsOwnRules() {
        repo.write("llms-full.txt", "# A\n\n### Deep\n\n<Tabs />\n\n# B\n\n```\n");

        assertThat(findings("llms-full.txt"))
                .containsExactly("llms-full.txt:5:leaked-component", "llms-full.txt:9:unclosed-fence");
    }

    @Test
    void coversASitemapWithItsNestedIndexesAndOnlyBelowItsPath() {
        repo.write("llms.txt", index("https://x.example/p/a/index.md", "https://x.example/p/api/llms.txt"))
                .write("api/llms.txt", index("https://x.example/p/api/b.html.md"))
                .write(
                        "map.xml",
                        sitemap(
                                "https://x.example/p/",
                                "https://x.example/p/a/",
                                "https://x.example/p/api/b.html",
                                "https://x.example/p/c",
                                "https://x.example/shop"));

        assertThat(repo.succeed("validate", "llms.txt", "--sitemap", "map.xml", "--site-url", "https://x.example/p/")
                        .out())
                .hasLineCount(1)
                .contains("https://x.example/p/c is in the sitemap", "[unlisted-page]");
    }

    @Test
    void holdsAnIndexAgainstTheSitesPages() {
        repo.write("mkdocs.yml", "site_name: Acme\nsite_url: https://x.example/\n");
        Stream.of("a", "b", "api/c").forEach(name -> repo.write("docs/" + name + ".md", "# " + name + "\n\nText.\n"));
        repo.write(
                        "docs/llms.txt",
                        index(
                                "https://x.example/a/index.html",
                                "https://x.example/gone/",
                                "https://x.example/api/llms.txt"))
                .write("docs/api/llms.txt", index("https://x.example/api/c/"));

        assertThat(findings("docs/llms.txt", "--site", "."))
                .containsExactly(
                        "docs/llms.txt:7:non-canonical-link",
                        "docs/llms.txt:7:unlisted-page",
                        "docs/llms.txt:8:dead-link");
    }

    @Test
    void fixMakesTheSafeRepairsAndNoOthers() {
        String head = "\uFEFF" + HEAD + "### Stays\n\n";
        String before = (head + "* [A](/a?utm_source=x) - Notes.\n- [A](https://x.example/a): Notes.\n- Plain  text")
                .replace("\n", "\r\n");
        repo.write("llms.txt", before);

        assertThat(repo.succeed("validate", "llms.txt", "--fix", "--dry-run").err())
                .contains("would make 2 repairs");
        assertThat(repo.read("llms.txt")).isEqualTo(before);
        assertThat(findings("llms.txt", "--fix", "--site-url", "https://x.example/"))
                .containsExactly("llms.txt:7:deep-heading", "llms.txt:10:item-without-link");
        assertThat(repo.read("llms.txt"))
                .isEqualTo((head + "- [A](https://x.example/a): Notes.\n- Plain  text").replace("\n", "\r\n"));
    }

    @Test
    void fixLeavesARuleThatIsOffAndAFileThatItWouldGarble() {
        String text = HEAD + "* [Caf\u00E9](https://x.example/a): Notes.\n";
        repo.write("old.txt", text.getBytes(StandardCharsets.ISO_8859_1));

        assertThat(repo.run("validate", "old.txt", "--fix"))
                .returns(2, Result::status)
                .extracting(Result::err)
                .asString()
                .contains("Save it as UTF-8");
        repo.write("llms.txt", text)
                .write("llmstxt.yml", "rules: {item-format: off}")
                .succeed("validate", "llms.txt", "--fix");
        assertThat(repo.read("llms.txt")).isEqualTo(text);
    }
}
