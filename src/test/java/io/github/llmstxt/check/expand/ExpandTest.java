package io.github.llmstxt.check.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.remote.http.LoopbackServer;
import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpandTest {
    private final LoopbackServer server = new LoopbackServer()
            .on("/a.md", Answer.text("# A\n\n```html\n<!-- kept -->\n<b>&</b>\n```\n"))
            .on("/log.md", Answer.text("# Log\n"));
    private Workspace repo;

    @BeforeEach
    void create(@TempDir Path scratch) {
        repo = new Workspace(scratch);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Workspace.Result expand(String index, String... options) {
        server.on("/llms.txt", Answer.text(index));
        return repo.run(Stream.concat(Stream.of("expand", server.url("/llms.txt")), Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void writesTheContextFileWithoutOptionalUnlessAsked() {
        String index = """
                \uFEFF# R&D

                > The "best" tools.

                Read on.

                ## Getting Started

                Prose in a section.

                * [A](a.md): First < second

                ## Optional

                - [Log](/log.md)
                """;

        assertThat(expand(index).out()).isEqualTo("""
                <project title="R&amp;D" summary="The &quot;best&quot; tools.">
                Read on.
                <getting-started>
                <doc title="A" desc="First &lt; second">
                # A

                ```html
                <!-- kept -->
                <b>&</b>
                ```
                </doc>
                </getting-started>
                </project>
                """);
        assertThat(server.calls("/log.md")).isEmpty();
        assertThat(expand(index, "--optional").out())
                .endsWith("<optional>\n<doc title=\"Log\">\n# Log\n</doc>\n</optional>\n</project>\n");
    }

    @Test
    void followsNestedIndexesAndTakesEachPageOnce() {
        server.on(
                "/api/llms.txt",
                Answer.text(
                        "# API\n\n## Calls\n\n- [A](../a.md#x)\n- [Up](/llms.txt)\n- [Again](/a.md)\n\n## Optional\n\n- [Log](/log.md)\n"));

        String out = expand("# P\n\n## 2 APIs\n\n- [API](api/llms.txt)\n").out();

        assertThat(out).contains("<section-2-apis>\n<doc title=\"A\">").containsOnlyOnce("<doc");
    }

    @Test
    void aPageThatCannotBeReadIsReportedAndTheRestIsKept() {
        server.on("/logo.png", Answer.of("image/png", new byte[] {-119, 'P', 'N', 'G', 0, 0, 13}));

        Workspace.Result result =
                expand("# P\n\n- [Gone](gone.md)\n- [Logo](logo.png)\n- [A](a.md)\n- [Disk](file:///notes.md)\n");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("<docs>\n<doc title=\"A\">").containsOnlyOnce("<doc ");
        assertThat(result.err()).contains("llms.txt:3", "gone.md is broken", "llms.txt:4", "is not text");
    }

    @Test
    void anHtmlPageBecomesMarkdown() {
        server.on(
                "/b/",
                Answer.html(
                        "<html><body><nav>Menu</nav><main><h1>B</h1><p>See <a href='../a.md'>A</a>.</p></main></body></html>"));

        assertThat(expand("# P\n\n## Docs\n\n- [B](b/)\n").out())
                .contains("<doc title=\"B\">\n# B\n\nSee [A](" + server.url("/a.md") + ").\n</doc>");
    }

    @Test
    void aFileReadsItsRepositoryAndNothingOutside() {
        repo.write("docs/llms.txt", "# P\n\n## Docs\n\n- [Read me](../READ%20ME.md)\n- [Out](../../outside.md)\n")
                .write("READ ME.md", "Hello\r\n")
                .write("../outside.md", "Not ours");

        Workspace.Result result = repo.run("expand", "docs/llms.txt");

        assertThat(result.out())
                .contains("<doc title=\"Read me\">\nHello\n</doc>")
                .doesNotContain("Not ours");
        assertThat(result.err()).startsWith("docs/llms.txt:6");
    }

    @Test
    void aFileReachesLoopbackOnlyIfTheHostIsAllowed() {
        repo.write("llms.txt", "# P\n\n## Docs\n\n- [A](" + server.url("/a.md") + ")\n");

        assertThat(repo.run("expand", "llms.txt").err()).contains("private-link");
        assertThat(server.calls()).isEmpty();
        assertThat(repo.succeed("expand", "llms.txt", "--allow-host", "127.0.0.1")
                        .out())
                .contains("# A");
    }

    @Test
    void generateWritesOfflineWhatExpandFetches() {
        repo.write("mkdocs.yml", "site_name: W\n")
                .write("llmstxt.yml", "full: {context: true}\nsite-url: " + server.url("/") + "\n")
                .write("docs/index.md", "# Home\n\nWidgets turn.\n")
                .write("docs/changelog.md", "# Changelog\n\nWidgets now turn.\n")
                .generate();
        assertThat(server.calls()).isEmpty();
        Function<String, List<String>> elements =
                text -> text.lines().filter(line -> line.startsWith("<")).toList();
        server.otherwise(call -> Answer.text("# Page"));

        String fetched = expand(repo.output("llms.txt"), "--optional").out();

        assertThat(elements.apply(repo.output("llms-ctx-full.txt")))
                .contains("<optional>")
                .isEqualTo(elements.apply(fetched));
        assertThat(repo.output("llms-ctx.txt"))
                .contains("Widgets turn.\n</doc>")
                .doesNotContain("Changelog");
    }

    @Test
    void whatIsNoIndexIsRefused() {
        assertThat(expand("<!doctype html><p>Hello").err()).contains("this is an HTML page");
        assertThat(expand("Hello").status()).isEqualTo(2);
        assertThat(repo.run("expand", "nothing.txt").status()).isEqualTo(2);
        assertThat(repo.run("expand", server.url("/none.txt")).status()).isEqualTo(3);
    }
}
