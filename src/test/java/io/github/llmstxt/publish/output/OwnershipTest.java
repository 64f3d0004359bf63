package io.github.llmstxt.publish.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnershipTest {
    private static final String MANIFEST = ".llmstxt-manifest.json";
    private static final int DEAD_PROCESS = Integer.MAX_VALUE;

    @TempDir
    Path scratch;

    private Workspace site;

    @BeforeEach
    void create() {
        site = Sites.mkdocs(scratch).write("docs/a.md", Sites.page("A")).write("docs/b.md", Sites.page("B"));
    }

    private void listInManifest(String path) {
        site.write(MANIFEST, "{\"version\": 1, \"files\": [\n\"" + path + "\"]}");
    }

    private String refusal(String... args) {
        Workspace.Result result = site.run(args);
        assertThat(result.status()).as(result.console()).isEqualTo(2);
        return result.err();
    }

    @Test
    void aSecondRunChangesNothingEvenAfterGitConvertsLineEnds() {
        site.succeed("generate");
        Stream.of("docs/llms.txt", "docs/llms-full.txt", MANIFEST)
                .forEach(path -> site.write(path, site.read(path).replace("\n", "\r\n")));

        assertThat(site.succeed("generate").out()).contains("Up to date.");
        site.succeed("check");
    }

    @Test
    void aForeignFileIsLeftAloneWithAWarningUntilForceReplacesIt() {
        site.write("docs/llms-full.txt", "Someone's own.");

        assertThat(site.succeed("generate").err())
                .startsWith("docs/llms-full.txt:1: warning:")
                .contains("--force");
        assertThat(site.read("docs/llms-full.txt")).isEqualTo("Someone's own.");
        assertThat(site.read(".llmstxt-manifest.json"))
                .contains("docs/llms.txt")
                .doesNotContain("llms-full");

        site.succeed("generate", "--force");
        assertThat(site.read("docs/llms-full.txt")).startsWith("# Tides");
    }

    @Test
    void filesNoLongerProducedGoWithTheirEmptyFoldersAndNeverComeBackAsPages() {
        assertThat(site.succeed("generate", "--pages").err()).contains("--out");
        assertThat(site.succeed("generate", "--pages").out()).contains("2 pages", "Up to date.");
        site.delete("docs/b.md").succeed("generate", "--pages");

        assertThat(site.exists("docs/b")).isFalse();
        assertThat(site.read(MANIFEST)).contains("docs/a/index.md").doesNotContain("docs/b");
    }

    @Test
    void notEvenForceReplacesASource() {
        site.write("mkdocs.yml", site.read("mkdocs.yml") + "use_directory_urls: false\n");

        assertThat(refusal("generate", "--pages", "--force")).contains("docs/a.md", "--out");
        assertThat(site.read("docs/a.md")).isEqualTo(Sites.page("A"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../llms.txt", ".git/llms.txt", ".github/workflows/llms.txt", "mkdocs.yml"})
    void aManifestCannotReachWhatIsNotOurs(String path) {
        listInManifest(path);

        assertThat(refusal("generate", "--force")).contains(MANIFEST + ":2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/b.md", "requirements.txt"})
    void aManifestCannotClaimWhatAPersonWrote(String path) {
        site.write(path, Sites.page("B"));
        listInManifest(path);
        site.succeed("generate");

        assertThat(site.read(path)).isEqualTo(Sites.page("B"));
        assertThat(site.read("docs/llms.txt")).contains("[B]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", ".git", ".github/workflows", ".GitHub/Workflows/x", "away", "hidden"})
    void aConfigCannotWriteInForbiddenPlaces(String folder) throws IOException {
        site.write(".github/workflows/ci.yml", "").write("llmstxt.yml", "outputs: ['" + folder + "']");
        Files.createSymbolicLink(site.root().resolve("away"), scratch);
        Files.createSymbolicLink(site.root().resolve("hidden"), Path.of(".github/workflows"));

        assertThat(refusal("generate", "--force")).contains("will not write");
    }

    @Test
    void aNewerManifestIsRefusedRatherThanMisread() {
        site.write(MANIFEST, "{\"version\": 2, \"files\": []}");

        assertThat(refusal("generate")).contains("Update the tool");
    }

    @Test
    void outAndDryRunLeaveTheRepositoryAlone() {
        site.generate();
        assertThat(site.succeed("generate", "--dry-run").out()).contains("Would write docs/llms.txt");

        assertThat(site.root().toFile().list()).containsExactlyInAnyOrder("docs", "mkdocs.yml");
        assertThat(site.exists("docs/llms.txt")).isFalse();
    }

    @Test
    void aBuildsCopyOfOurOwnFileIsNotInTheWay() {
        site.succeed("generate");
        site.write("../out/llms.txt", site.read("docs/llms.txt")).generate("--pages");

        assertThat(site.output("llms.txt")).contains("/a/index.md");
    }

    @Test
    void aFailedRunLeavesTheOldFilesWhole() {
        site.succeed("generate");
        String index = site.read("docs/llms.txt");
        site.write("docs/c.md", "---\ntitle: [\n---\n");

        assertThat(refusal("generate"))
                .startsWith("docs/c.md:2: error: invalid YAML")
                .doesNotContain("\tat ");
        assertThat(site.read("docs/llms.txt")).isEqualTo(index);
    }

    @Test
    void aFullDiskChangesNothing() {
        site.write("one.txt", "old");
        FileBody failing = sink -> {
            throw new UncheckedIOException(new IOException("No space left on device"));
        };
        Changes changes = new Changes(
                List.of(
                        new OutputFile(RepoPath.of("one.txt"), OutputFile.Role.INDEX, FileBody.of("new")),
                        new OutputFile(RepoPath.of("new/folder/llms.txt"), OutputFile.Role.INDEX, FileBody.of("new")),
                        new OutputFile(RepoPath.of("two.txt"), OutputFile.Role.INDEX, failing)),
                List.of(RepoPath.of("docs/a.md")));

        assertThatThrownBy(() -> DiskWriter.apply(site.root(), changes, List.of(), Progress.NONE))
                .hasMessageContaining("No space left");
        assertThat(site.read("one.txt")).isEqualTo("old");
        assertThat(site.root().toFile().list()).containsExactlyInAnyOrder("docs", "mkdocs.yml", "one.txt");
    }

    @Test
    void aRunThatStoppedAmongItsRenamesIsCompletedByTheNext() {
        site.write("docs/llms-full.txt/blocker", "");
        assertThat(site.run("generate", "--pages").status()).isEqualTo(3);
        site.delete("docs/llms-full.txt/blocker")
                .delete("docs/llms-full.txt")
                .write(DiskWriter.STAGING + DEAD_PROCESS + "/7", "half a fi");
        site.write("docs/a.md", Sites.page("Changed")).succeed("generate", "--pages");

        assertThat(site.read("docs/llms.txt")).contains("[Changed]");
        assertThat(site.exists(DiskWriter.STAGING + DEAD_PROCESS)).isFalse();
    }

    @Test
    void severalSitesShareOneRunAndInheritTheTopLevel() {
        site.write("api/mkdocs.yml", "site_name: API\nsite_url: https://api.example/")
                .write("api/docs/c.md", Sites.page("C"))
                .write("llmstxt.yml", "summary: Shared.\nsites:\n- path: .\n- {path: api, title: Own}\n")
                .succeed("generate");

        assertThat(site.read("docs/llms.txt")).startsWith("# Tides\n\n> Shared.");
        assertThat(site.read("api/docs/llms.txt"))
                .startsWith("# Own\n\n> Shared.")
                .contains("https://api.example/c/");
        assertThat(site.read("api/" + MANIFEST)).contains("\"docs/llms.txt\"");
    }

    @Test
    void notEvenForceReplacesASourceWhereOutIsInTheRepository() {
        site.write("mkdocs.yml", site.read("mkdocs.yml") + "use_directory_urls: false\n");

        assertThat(refusal("generate", "--pages", "--force", "--out", "docs")).contains("would replace this source");
        assertThat(site.read("docs/a.md")).isEqualTo(Sites.page("A"));
    }

    @Test
    void outMustBeAFolder() {
        assertThat(refusal("generate", "--out", "mkdocs.yml")).contains("Give --out");
    }

    @Test
    void theStagingOfARunThatIsStillAtWorkIsLeftAlone() {
        String theirs = DiskWriter.STAGING
                + ProcessHandle.current().parent().orElseThrow().pid() + "/1";
        site.write(theirs, "another site's index").succeed("generate");

        assertThat(site.read(theirs)).isEqualTo("another site's index");
    }

    @Test
    void aCuratedIndexReplacesOnlyItsOwnCopiesUnderOut() {
        String curated = "# Tides\n\n> Ours.\n\nBy hand.\n";
        site.write("docs/llms.txt", curated)
                .write("../out/llms.txt", "# As the build rendered it\n")
                .generate();
        assertThat(site.output("llms.txt")).isEqualTo("# As the build rendered it\n");

        site.write("../out/llms.txt", curated).generate();
        site.write("docs/llms.txt", curated + "More.\n").generate();
        assertThat(site.output("llms.txt")).endsWith("More.\n");

        site.delete("docs/llms.txt").generate();
        assertThat(site.output("llms.txt")).contains("[A]");
    }

    @Test
    void aCuratedIndexStaysItsAuthorsWhereOutIsItsFolder() {
        site.write("docs/llms.txt", "# Tides\n").succeed("generate", "--out", "docs");

        assertThat(site.read("docs/" + MANIFEST)).contains("llms-full.txt").doesNotContain("llms.txt");
    }
}
