package io.github.llmstxt.action;

import io.github.llmstxt.remote.github.fake.FakeGit;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link Stage} of its own. */
abstract class StagedTest {
    @TempDir
    Path scratch;

    Stage stage;
    FakeGitHub hub;
    FakeGit git;

    @BeforeEach
    void openStage() {
        stage = new Stage(scratch);
        hub = stage.hub;
        git = stage.git;
    }

    @AfterEach
    void closeStage() {
        stage.close();
    }
}
