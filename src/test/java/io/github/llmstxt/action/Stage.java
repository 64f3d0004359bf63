package io.github.llmstxt.action;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.remote.github.Timing;
import io.github.llmstxt.remote.github.fake.Answer;
import io.github.llmstxt.remote.github.fake.Call;
import io.github.llmstxt.remote.github.fake.FakeGit;
import io.github.llmstxt.remote.github.fake.FakeGitHub;
import io.github.llmstxt.remote.github.fake.OpenApiDescription;
import io.github.llmstxt.remote.github.fake.Topic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small MkDocs repository on a fake GitHub, and a runner that runs the Action on it in-process. */
final class Stage implements AutoCloseable {
    static final String INDEX = "docs/llms.txt";
    static final String CONFIG = "site_name: Acme\nsite_description: Tools for makers.\nsite_url: https://x.example/\n";
    static final String STANDING = "llmstxt/update";

    final FakeGitHub hub;
    final FakeGit git;
    final Path workspace;
    /** Set in every run, over the event's variables. */
    final Map<String, String> variables = new HashMap<>();
    /** The pauses that the Action asked for, none of which is taken. */
    final List<Duration> waits = new CopyOnWriteArrayList<>();

    Duration timeout = Duration.ofSeconds(30);

    private final Path scratch;

    /** What a run left behind. */
    record Run(Status status, String log, String summary, Map<String, String> outputs, List<Call> calls) {
        Run succeeded() {
            assertThat(status).as(log).isEqualTo(Status.FINE);
            return this;
        }

        List<Call> writes() {
            return calls.stream().filter(Call::isWrite).toList();
        }
    }

    /** An event, with the commit that is checked out for it. */
    record Trigger(String name, String ref, String sha, Map<String, ?> payload) {}

    Stage(Path scratch) {
        this(scratch, "");
    }

    Stage(Path scratch, String apiPrefix) {
        this.scratch = scratch;
        this.workspace = scratch.resolve("workspace");
        this.hub = new FakeGitHub(apiPrefix);
        this.git = hub.git;
        git.push("main", "mkdocs.yml", CONFIG, "docs/install.md", page("Install"));
    }

    static String page(String title) {
        return "# " + title + "\n\nAll that a maker must know on this subject.\n";
    }

    /** Paths and texts of so many pages. */
    static String[] pages(String prefix, int count, UnaryOperator<String> textByTitle) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> Stream.of(prefix + i + ".md", textByTitle.apply("Topic " + i)))
                .toArray(String[]::new);
    }

    /** Lets the Action bring main up to date. */
    Stage settled(String... inputs) {
        run(push("main"), inputs).succeeded();
        return this;
    }

    void protectMain() {
        hub.protections.put("main", Answer.error(422, "Changes must be made through a pull request."));
    }

    /** Branches off main, commits and opens a pull request. */
    Topic propose(String... pathsAndTexts) {
        String branch = "feature-" + hub.topics.size();
        git.branches.put(branch, git.branches.get("main"));
        git.push(branch, pathsAndTexts);
        return hub.open("pat", branch, "main");
    }

    /** Commits to a branch what the Action's {@code write} mode generates there. */
    void regenerate(String branch) {
        run(push(branch), "mode", "write", "fail-on", "never").succeeded();
        try {
            git.pushFolder(branch, workspace);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Trigger push(String branch) {
        return on("push", branch, Map.of("deleted", false));
    }

    Trigger on(String event, String branch, Map<String, ?> payload) {
        return new Trigger(event, "refs/heads/" + branch, git.branches.get(branch), payload);
    }

    Trigger pullRequest(Topic pull) {
        return pullRequest(pull, Map.of());
    }

    Trigger pullRequest(Topic pull, Map<String, String> resolutions) {
        String merge = git.merge(git.branches.get(pull.base), git.branches.get(pull.head), resolutions);
        return new Trigger(
                "pull_request", "refs/pull/" + pull.number + "/merge", merge, Map.of("pull_request", pull.json()));
    }

    Trigger pullRequestTarget(Topic pull) {
        return on("pull_request_target", "main", Map.of("pull_request", pull.json()));
    }

    /** Checks the event's commit out and runs the Action; inputs are names and values in turn. */
    Run run(Trigger trigger, String... inputs) {
        git.checkOut(trigger.sha(), workspace);
        return runInPlace(trigger, inputs);
    }

    /** Runs the Action on the workspace as it is. */
    Run runInPlace(Trigger trigger, String... inputs) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int earlierCalls = hub.calls.size();
        Status status = new Action(
                        environment(trigger, inputs),
                        new PrintStream(log, true, UTF_8),
                        new Timing(timeout, waits::add))
                .run();
        return finished(status, log.toString(UTF_8), hub.callsSince(earlierCalls));
    }

    Run finished(Status status, String log, List<Call> calls) {
        Run run = new Run(status, log, read("file_commands/summary"), outputs(read("file_commands/output")), calls);
        assertThat(log + run.summary() + run.outputs()).doesNotContain(FakeGitHub.TOKEN, "Internal error");
        assertThat(run.summary()).startsWith("### llms.txt");
        OpenApiDescription.ifGiven().ifPresent(description -> calls.forEach(description::check));
        return run;
    }

    /** Lays out the runner's files, and gives its variables. */
    Map<String, String> environment(Trigger trigger, String... inputs) {
        Map<String, String> environment = new HashMap<>(Map.of(
                "GITHUB_API_URL", hub.apiUrl(),
                "GITHUB_SERVER_URL", hub.serverUrl(),
                "GITHUB_REPOSITORY", FakeGitHub.REPOSITORY,
                "GITHUB_EVENT_NAME", trigger.name(),
                "GITHUB_REF", trigger.ref(),
                "GITHUB_SHA", trigger.sha(),
                "GITHUB_WORKSPACE", workspace.toString(),
                "GITHUB_EVENT_PATH", write("workflow/event.json", JsonText.of(payload(trigger))),
                "GITHUB_OUTPUT", write("file_commands/output", ""),
                "GITHUB_STEP_SUMMARY", write("file_commands/summary", "")));
        environment.put("INPUT_TOKEN", FakeGitHub.TOKEN);
        for (int i = 0; i < inputs.length; i += 2) {
            environment.put("INPUT_" + inputs[i].toUpperCase(Locale.ROOT), inputs[i + 1]);
        }
        environment.putAll(variables);
        return environment;
    }

    /** Every event describes the repository, but for a schedule and the empty payloads that GitHub's manual tells of. */
    private static Map<String, ?> payload(Trigger trigger) {
        Map<String, Object> payload = new HashMap<>(trigger.payload());
        if (!payload.isEmpty()) {
            payload.putIfAbsent("repository", FakeGitHub.repository());
        }
        return payload;
    }

    /** Reads {@code GITHUB_OUTPUT} as the runner does. */
    static Map<String, String> outputs(String file) {
        Map<String, String> outputs = new LinkedHashMap<>();
        for (Iterator<String> lines = file.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            String[] parts = line.split("=|<<", 2);
            StringJoiner value = new StringJoiner("\n");
            if (line.charAt(parts[0].length()) == '=') {
                value.add(parts[1]);
            } else {
                Stream.generate(lines::next)
                        .takeWhile(next -> !next.equals(parts[1]))
                        .forEach(value::add);
            }
            outputs.put(parts[0], value.toString());
        }
        return outputs;
    }

    /** The commits on a branch that no person made. */
    List<String> botCommits(String branch) {
        return git.history(branch).stream()
                .filter(sha -> git.commits.get(sha).author().equals(hub.login))
                .toList();
    }

    List<Topic> botTopics() {
        return hub.topics.stream()
                .filter(topic -> topic.author.equals(hub.login))
                .toList();
    }

    /** Paths are below the scratch folder, which holds {@code workspace}. */
    String write(String path, String text) {
        try {
            Files.createDirectories(scratch.resolve(path).getParent());
            return Files.writeString(scratch.resolve(path), text).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String path) {
        try {
            return Files.readString(scratch.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        hub.close();
    }
}
