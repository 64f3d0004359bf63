package io.github.llmstxt.publish;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextlessPagesTest {
    private final Workspace site;

    TextlessPagesTest(@TempDir Path scratch) {
        site = new Workspace(scratch)
                .write(
                        ".vitepress/config.js",
                        "export default {title: 'Acme', sitemap: {hostname: 'https://x.example'}}")
                .write("index.md", "---\ntitle: Acme\n---\n<Home />\n")
                .write("api/index.md", "# API\n\n<ApiIndex />\n")
                .write("api/client.md", Sites.page("Client"))
                .write("api/errors.md", Sites.page("Errors"))
                .write("playground.md", "# Playground\n\n<Repl />\n")
                .write("stub.md", "# Stub\n");
    }

    @Test
    void theLineSaysOnlyWhatIsKnown() {
        site.generate();

        assertThat(site.output("llms.txt"))
                .contains(
                        "> Documentation for Acme.\n",
                        "/): The home page. Its text is only on the site.\n",
                        "/api/): Heads the section with Client and Errors. Its text is only on the site.\n",
                        "/playground.html): Its text is only on the site.\n",
                        "/stub.html)\n");
    }

    @Test
    void theAuthorIsStillAskedForADescription() {
        site.generate();

        assertThat(site.run("check", "-v").console().lines())
                .anyMatch(line -> line.contains("playground.md") && line.contains("has no description"));
    }
}
