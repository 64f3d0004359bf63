package io.github.llmstxt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnreadablePagesTest {
    private static final String UNREADABLE = "---\nauthors: [pat] tags: [news]\n---\n\nText.\n";

    @TempDir
    Path folder;

    private Workspace site() {
        return new Workspace(folder)
                .write(
                        "docusaurus.config.js",
                        "module.exports = {title: 'A', url: 'https://x.example', presets: ['classic']};")
                .write("docs/a.md", Sites.page("A"))
                .write("docs/b.md", Sites.page("B"));
    }

    @Test
    void aPostThatIsNotListedIsOnlyAWarning() {
        Workspace site = site().write("blog/2020-01-01-news.md", UNREADABLE);

        assertThat(site.succeed("generate").err()).startsWith("blog/2020-01-01-news.md:2: warning: ");
        assertThat(site.read("static/llms.txt")).contains("/docs/a").doesNotContain("news");
    }

    @Test
    void theSamePostStopsTheRunOnceItIsWanted() {
        Workspace site = site().write("blog/2020-01-01-news.md", UNREADABLE).write("llmstxt.yml", "blog: true\n");

        assertThat(site.run("generate").err()).startsWith("blog/2020-01-01-news.md:2: error: ");
        assertThat(site.exists("static/llms.txt")).isFalse();
    }

    @Test
    void soDoesAPartialOfAListedPage() {
        Workspace site = site().write("docs/_part.mdx", UNREADABLE)
                .write("docs/c.mdx", "import Part from './_part.mdx';\n\n# C\n\n<Part />\n");

        assertThat(site.run("generate").err()).startsWith("docs/_part.mdx:2: error: ");
    }
}
