package io.github.llmstxt.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.llmstxt.action.Stage.Run;
import io.github.llmstxt.action.Stage.Trigger;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.remote.github.fake.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.BindMode;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.startupcheck.OneShotStartupCheckStrategy;
import org.testcontainers.images.builder.ImageFromDockerfile;

/**
 * The real image, run as a runner runs it. It is the one named by {@code LLMSTXT_IMAGE}, or else is built here.
 * {@code LLMSTXT_SITE} names a site to commit for instead of the example, and {@code LLMSTXT_REQUIRE_CONTAINER} forbids skipping.
 */
class ContainerIT extends StagedTest {
    private static final int RUNNER_USER = 1001;

    private static String image;

    @BeforeAll
    static void findImage() {
        if (!DockerClientFactory.instance().isDockerAvailable()) {
            assertThat(System.getenv("LLMSTXT_REQUIRE_CONTAINER"))
                    .withFailMessage("LLMSTXT_REQUIRE_CONTAINER is set, but no container engine answers.")
                    .isNullOrEmpty();
            System.out.println("Skipping the container test: no container engine answers.");
            assumeTrue(false, "no container engine");
        }
        image = Optional.ofNullable(System.getenv("LLMSTXT_IMAGE"))
                .orElseGet(() -> new ImageFromDockerfile()
                        .withDockerfile(Path.of("Dockerfile").toAbsolutePath())
                        .get());
    }

    @Test
    void commitsOnMainAndThenCommentsOnAPullRequest() throws IOException {
        git.push("main", "docs/größe.md", Stage.page("Größe"));

        Run push = runImage(stage.push("main"), "commit-message", "Größer", "site-url", "https://in.example/");

        assertThat(stage.botCommits("main")).containsExactly(push.outputs().get("commit-sha"));
        assertThat(git.commits.get(git.branches.get("main")).message()).isEqualTo("Größer");
        assertThat(git.text("main", Stage.INDEX)).contains("[Größe](https://in.example/gr%C3%B6%C3%9Fe/)");

        Topic pull = stage.propose("docs/upgrade.md", Stage.page("Upgrade") + "\n[Gone](gone.md)\n");
        runImage(stage.pullRequest(pull), "site-url", "https://in.example/");

        assertThat(pull.comments)
                .singleElement()
                .matches(comment -> comment.body().contains("1 page added"));
        assertThat(pull.inline).hasSize(1);
    }

    @Test
    void writtenFilesBelongToTheWorkspacesOwner() throws IOException {
        runImage(stage.push("main"), "out", "site/new", "pages", "true");

        assertThat(stage.workspace.resolve("site/new/install/index.md")).exists();
        try (Stream<Path> written = Files.walk(stage.workspace)) {
            for (Path path : written.toList()) {
                assertThat(Files.getOwner(path)).as("the owner of %s", path).isEqualTo(Files.getOwner(stage.workspace));
            }
        }
    }

    @Test
    void commitsForAWholeSite() throws IOException {
        String site = System.getenv().getOrDefault("LLMSTXT_SITE", "examples/docusaurus");
        git.pushFolder("main", Path.of(site).toRealPath());

        Run first = runImage(stage.push("main"), "fail-on", "never", "force", "true");
        Run second = runImage(stage.push("main"), "fail-on", "never");

        System.out.println(first.log() + "Requests: " + first.calls());
        assertThat(stage.botCommits("main")).containsExactly(first.outputs().get("commit-sha"));
        assertThat(git.items("main").keySet())
                .containsAll(first.outputs().get("files").lines().toList());
        assertThat(second.outputs()).containsEntry("changed", "false");
    }

    /** Fails unless the container exits with 0. */
    private Run runImage(Trigger trigger, String... inputs) throws IOException {
        git.checkOut(trigger.sha(), stage.workspace);
        handOver(stage.workspace);
        Map<String, String> environment = defaults();
        stage.environment(trigger, inputs)
                .forEach((name, value) -> environment.put(name, value.replace(scratch.toString(), "/github")));
        int earlierCalls = hub.calls.size();
        try (GenericContainer<?> container = new GenericContainer<>(image)) {
            for (String mount : List.of("workspace", "home", "workflow", "file_commands", "runner_temp")) {
                String folder = Files.createDirectories(scratch.resolve(mount)).toString();
                container.withFileSystemBind(folder, "/github/" + mount, BindMode.READ_WRITE);
            }
            container
                    .withEnv(environment)
                    .withWorkingDirectory("/github/workspace")
                    .withNetworkMode("host")
                    .withStartupCheckStrategy(new OneShotStartupCheckStrategy().withTimeout(Duration.ofMinutes(5)))
                    .start();
            return stage.finished(Status.FINE, container.getLogs(), hub.callsSince(earlierCalls));
        }
    }

    /** The runner sets every declared input, with an empty value where it has no default. */
    private static Map<String, String> defaults() throws IOException {
        Map<String, String> environment = new HashMap<>(Map.of("HOME", "/github/home", "GITHUB_ACTIONS", "true"));
        Yaml.parse(Files.readString(Path.of("action.yml")), "action.yml", 1)
                .get("inputs")
                .entries()
                .forEach((name, input) -> environment.put(
                        "INPUT_" + name.toUpperCase(Locale.ROOT),
                        input.get("default").text().orElse("")));
        return environment;
    }

    /** The container is root, so the workspace must be someone else's for ownership to show. */
    private static void handOver(Path workspace) throws IOException {
        if (Files.getAttribute(workspace.getParent(), "unix:uid").equals(0)) {
            try (Stream<Path> paths = Files.walk(workspace)) {
                for (Path path : paths.toList()) {
                    Files.setAttribute(path, "unix:uid", RUNNER_USER);
                }
            }
        }
    }
}
