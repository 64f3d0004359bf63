package io.github.llmstxt.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.testing.Workspace;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepositoryTest {
    @TempDir
    Path scratch;

    private Workspace workspace;

    @BeforeEach
    void create() {
        workspace = new Workspace(scratch)
                .write("docs/a.md", "A")
                .write("../secret.txt", "secret")
                .write(".git/config", "secret");
    }

    private Repository repository() {
        return Repository.at(workspace.root());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret.txt",
                ".git/config",
                "docs/../.git/config",
                "docs\\..\\..\\secret.txt",
                "out.md",
                "git/config",
                "up/secret.txt"
            })
    void readsNothingOutsideOrInGit(String path) throws IOException {
        Files.createSymbolicLink(workspace.root().resolve("out.md"), Path.of("../secret.txt"));
        Files.createSymbolicLink(workspace.root().resolve("git"), Path.of(".git"));
        Files.createSymbolicLink(workspace.root().resolve("up"), Path.of(".."));

        assertThat(repository().isForbidden(RepoPath.of(path))).isTrue();
        assertThat(repository().stored().read(RepoPath.of(path))).isEmpty();
        assertThatThrownBy(() -> repository().text(RepoPath.of(path))).hasMessageContaining("outside the repository");
    }

    @Test
    void followsSymlinksInsideButNotLoopsAndReportsThoseThatLeave() throws IOException {
        Files.createSymbolicLink(workspace.root().resolve("docs/b.md"), Path.of("a.md"));
        Files.createSymbolicLink(workspace.root().resolve("docs/loop"), Path.of(".."));
        Files.createSymbolicLink(workspace.root().resolve("docs/c.md"), Path.of("../../secret.txt"));
        Repository repository = repository();

        assertThat(repository.walk(RepoPath.ROOT)).map(RepoPath::value).containsExactly("docs/a.md", "docs/b.md");
        assertThat(repository.findings()).map(Finding::path).containsExactly("docs/c.md");
    }

    @Test
    void refusesSymlinksThatMultiplyAFolder() throws IOException {
        for (int level = 0; level < 3; level++) {
            Path folder = Files.createDirectories(workspace.root().resolve("level" + level));
            for (int link = 0; link < 30; link++) {
                Files.createSymbolicLink(folder.resolve("link" + link), Path.of("../level" + (level + 1)));
            }
        }

        assertThatThrownBy(() -> repository().walk(RepoPath.ROOT))
                .hasMessageContainingAll("level2:1", "folder-aliases limit");
    }

    @Test
    void anOverlayAddsReplacesAndRemoves() {
        workspace.write("docs/gone.md", "G");
        Repository other = repository()
                .with(
                        Map.of(
                                RepoPath.of("docs/a.md"),
                                () -> "B".getBytes(UTF_8),
                                RepoPath.of("new/deep/c.md"),
                                () -> "C".getBytes(UTF_8)),
                        Set.of(RepoPath.of("docs/gone.md")));

        assertThat(other.walk(RepoPath.ROOT)).map(other::text).containsExactly("B", "C");
    }

    @Test
    void isTheNearestFolderWithGit() {
        assertThat(Repository.around(workspace.root().resolve("docs"), scratch).root())
                .isEqualTo(repository().root());
    }

    @Test
    void withoutGitItIsTheWorkingDirectoryIfThatHoldsTheFolder() {
        workspace.delete(".git/config").delete(".git").write("other/x", "");
        Path docs = workspace.root().resolve("docs");

        assertThat(Repository.around(docs, workspace.root()).root())
                .isEqualTo(repository().root());
        assertThat(Repository.around(docs, workspace.root().resolve("other")).root())
                .isEqualTo(repository().root().resolve("docs"));
    }

    @Test
    void refusesAFilePastTheSizeLimit() throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(workspace.root().resolve("big.md").toFile(), "rw")) {
            file.setLength(Limit.FILE_SIZE.value() + 1L);
        }

        assertThatThrownBy(() -> repository().text(RepoPath.of("big.md")))
                .hasMessageContainingAll("big.md:1", "file-size limit");
    }

    @Test
    void appliesNestedIgnoreFilesAsGitDoes() {
        workspace.write(".gitignore", "build/\n*.tmp.md\n/top.md\n").write("docs/.gitignore", "!keep.tmp.md\n");
        List<String> files =
                List.of("build/x.md", "docs/build/y.md", "docs/x.tmp.md", "top.md", "docs/keep.tmp.md", "docs/top.md");
        files.forEach(file -> workspace.write(file, ""));
        GitIgnore ignore = new GitIgnore(repository());

        assertThat(files)
                .filteredOn(file -> !ignore.ignores(RepoPath.of(file)))
                .containsExactly("docs/keep.tmp.md", "docs/top.md");
    }

    @Test
    void aFolderRuleCoversWhatNoBuildHasMadeYet() {
        workspace.write(".gitignore", "/api/\n");
        GitIgnore ignore = new GitIgnore(repository());

        assertThat(ignore.ignores(RepoPath.of("api/v1/a.md"))).isTrue();
        assertThat(ignore.ignores(RepoPath.of("api"))).isFalse();
    }
}
