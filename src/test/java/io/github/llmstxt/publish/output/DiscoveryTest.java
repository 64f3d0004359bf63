package io.github.llmstxt.publish.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
    @TempDir
    Path scratch;

    private Workspace site(String discovery) {
        return Sites.mkdocs(scratch)
                .write("docs/a.md", Sites.page("A"))
                .write("llmstxt.yml", "discovery: {" + discovery + "}");
    }

    @Test
    void keepsABlockAndEveryByteAroundIt() {
        String theirs = "\uFEFFUser-agent: *\r\nDisallow: /private/\r\n";
        Workspace site = site("robots: true, allow: [search, GPTBot], disallow: [training]")
                .write("docs/robots.txt", theirs);
        site.succeed("generate");
        String robots = site.read("docs/robots.txt");

        assertThat(robots)
                .startsWith(theirs)
                .contains("agents: https://docs.example/llms.txt\r\n")
                .containsSubsequence(
                        "User-agent: GPTBot\r\n",
                        "Disallow: /private/\r\nAllow: /\r\n",
                        "User-agent: ClaudeBot\r\n",
                        "Disallow: /\r\n");
        site.write("docs/robots.txt", robots + "# After\r\n");
        assertThat(site.succeed("generate").out()).contains("Up to date.");
        site("").succeed("generate");
        assertThat(site.read("docs/robots.txt")).isEqualTo(theirs + "\r\n# After\r\n");
    }

    @Test
    void aBlockWithNoEndIsAnError() {
        Workspace site = site("ai-txt: true").write("docs/ai.txt", "a\n# llmstxt:begin\nb\n");

        assertThat(site.run("generate").err()).startsWith("docs/ai.txt:2: error: this block has no end");
    }

    @Test
    void aCrawlersNameCannotAddRules() {
        assertThat(site("robots: true, allow: [\"x\\nDisallow: /\"]")
                        .run("generate")
                        .err())
                .contains("is no crawler");
    }

    @Test
    void headersGiveTheCharsetAndTheLinkRelations() {
        Workspace site = site("headers: true");
        site.generate("--pages");

        assertThat(site.output("_headers"))
                .contains(
                        "/*\n  Link: </llms.txt>; rel=\"describedby\"\n",
                        "/llms.txt\n  Content-Type: text/plain; charset=utf-8\n",
                        "/*.md\n  Content-Type: text/markdown; charset=utf-8\n",
                        "/a/\n  Link: </a/index.md>; rel=\"alternate\"; type=\"text/markdown\"\n");
    }

    @Test
    void builtPagesGetTheirLinksOnce() {
        Workspace site = site("html-links: true")
                .write(
                        "site/a/index.html",
                        "<html><head><title>A</title></head><body><main><h1>A</h1><p>Text.</p></main></body></html>");
        site.succeed("generate", "--html", "site", "--pages");

        assertThat(site.read("site/a/index.html")).contains("rel=\"describedby\"", "https://docs.example/a/index.md");
        assertThat(site.succeed("generate", "--html", "site", "--pages").out()).contains("Up to date.");
    }

    @Test
    void turningAnOptionOffLeavesWhatWasThereBefore() {
        Workspace site = site("robots: true, ai-txt: true").write("docs/robots.txt", "User-agent: *\n");
        site.succeed("generate");
        site("").succeed("generate");

        assertThat(site.read("docs/robots.txt")).isEqualTo("User-agent: *\n");
        assertThat(site.exists("docs/ai.txt")).isFalse();
    }
}
