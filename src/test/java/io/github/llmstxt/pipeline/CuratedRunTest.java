package io.github.llmstxt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CuratedRunTest {
    private static final String THEIRS =
            "\uFEFF# Tides\r\n\r\n> Ours.\r\n\r\n## Start\r\n\r\n* [A](https://docs.example/a/):  Note\r\n";

    @TempDir
    Path scratch;

    private Workspace site() {
        return Sites.mkdocs(scratch).write("docs/moved/a.md", Sites.page("A"));
    }

    @Test
    void aCuratedIndexIsPatchedAndNeverOwned() throws IOException {
        Workspace site = site().write("docs/llms.txt", THEIRS);
        Path file = site.root().resolve("docs/llms.txt");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        assertThat(site.run("check").out()).containsIgnoringCase("moved").doesNotContainIgnoringCase("redescribed");
        site.succeed("generate", "--force");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
        assertThat(site.read("docs/llms.txt")).isEqualTo(THEIRS.replace("/a/", "/moved/a/"));
        assertThat(site.read(".llmstxt-manifest.json"))
                .contains("llms-full.txt")
                .doesNotContain("llms.txt");
    }

    @Test
    void oneThatIsNotUtf8KeepsEveryByte() throws IOException {
        byte[] bytes = THEIRS.getBytes(StandardCharsets.UTF_16LE);
        Workspace site = site().write("docs/llms.txt", bytes);

        assertThat(site.succeed("generate").err()).contains("docs/llms.txt:7");
        assertThat(Files.readAllBytes(site.root().resolve("docs/llms.txt"))).isEqualTo(bytes);
    }

    @Test
    void authorsCanTakeOverAGeneratedIndexAndHandItBack() {
        Workspace site = site();
        site.succeed("generate");
        site.write("docs/llms.txt", THEIRS).succeed("generate", "--index", "curated");
        site.succeed("generate");
        assertThat(site.read("docs/llms.txt")).contains("> Ours.");

        assertThat(site.run("generate", "--index", "generated").err()).contains("--force");
        site.succeed("generate", "--index", "generated", "--force");
        assertThat(site.read("docs/llms.txt")).doesNotContain("Ours.");
    }

    @Test
    void anotherOutputFolderGetsACopy() {
        Workspace site = site().write("docs/llms.txt", THEIRS).write("llmstxt.yml", "outputs: [., docs]");
        site.succeed("generate");

        assertThat(site.read("llms.txt")).startsWith("# Tides\n\n> Ours.\n").contains("/moved/a/");
        assertThat(site.succeed("generate").out()).contains("Up to date.");
    }

    @Test
    void aBuildsCopyOfOurIndexIsNotTakenForACuratedOne() {
        Workspace site = site().write("site/moved/a/index.html", "<main><h1>A</h1><p>Built text is here.</p></main>");
        site.succeed("generate");
        site.write("site/llms.txt", site.read("docs/llms.txt"))
                .write("site/llms-full.txt", site.read("docs/llms-full.txt"));
        site.succeed("generate", "--html", "site");

        assertThat(site.read("site/llms.txt")).contains("Built text is here.");
    }

    @Test
    void aSymlinkedIndexIsPatchedWhereItReallyIs() throws IOException {
        Workspace site = site().write("llms.txt", THEIRS);
        Path link = Files.createSymbolicLink(site.root().resolve("docs/llms.txt"), Path.of("../llms.txt"));
        site.succeed("generate");

        assertThat(link).isSymbolicLink();
        assertThat(site.read("llms.txt")).contains("/moved/a/");
    }
}
