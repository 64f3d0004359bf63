package io.github.llmstxt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the commands on example sites, so that the JVM can record what they load in its start-up cache. */
public final class Training {
    /** Small enough to split an example's index, so that the code for large sites is recorded too. */
    private static final String SPLITTING_CONFIG = "budget: {characters: 600}\nexclude: [drafts]\n";

    private static final String REFUSAL =
            "HTTP/1.1 401 Unauthorized\r\nConnection: close\r\nContent-Length: 2\r\n\r\n{}";

    private Training() {}

    /** Takes a folder that has one site in each subfolder. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("llmstxt-training");
        try (ServerSocket api = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            Thread server = new Thread(() -> refuseAll(api));
            server.setDaemon(true);
            server.start();
            Repository examples = Repository.at(Path.of(args[0]));
            for (RepoPath site : examples.list(RepoPath.ROOT)) {
                Path copy = scratch.resolve(site.value());
                for (RepoPath file : examples.walk(site)) {
                    Files.createDirectories(scratch.resolve(file.parent().value()));
                    Files.writeString(scratch.resolve(file.value()), examples.text(file));
                }
                exercise(copy, api.getLocalPort());
            }
        } finally {
            try (Stream<Path> written = Files.walk(scratch)) {
                written.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        // The HTTP client's idle threads would keep the process, and so the build, waiting.
        System.exit(ExitStatus.FINE);
    }

    private static void exercise(Path site, int apiPort) throws IOException {
        run(site, Map.of(), "generate");
        run(site, Map.of(), "inspect", "--format", "json");
        Path event = Files.writeString(site.resolve(".event.json"), "{\"repository\": {\"default_branch\": \"main\"}}");
        Map<String, String> runner = new HashMap<>(Map.of(
                "GITHUB_WORKSPACE",
                site.toString(),
                "GITHUB_API_URL",
                "http://127.0.0.1:" + apiPort,
                "GITHUB_REPOSITORY",
                "example/docs",
                "GITHUB_EVENT_NAME",
                "push",
                "GITHUB_EVENT_PATH",
                event.toString(),
                "GITHUB_REF",
                "refs/heads/main",
                "GITHUB_SHA",
                "0".repeat(40),
                "INPUT_TOKEN",
                "training"));
        run(site, runner, "action");
        runner.putAll(Map.of("INPUT_MODE", "write", "INPUT_PAGES", "true"));
        run(site, runner, "action");
        run(site, Map.of(), "generate", "--pages", "--out", site + "-out");
        Files.writeString(site.resolve(ConfigFile.NAME), SPLITTING_CONFIG);
        run(site, Map.of(), "check");
    }

    private static void run(Path site, Map<String, String> environment, String... args) {
        Console process = Console.ofProcess();
        Cli.run(new Console(process.out(), process.err(), environment, site, false), args);
    }

    /** One refused request loads the whole client. */
    private static void refuseAll(ServerSocket api) {
        while (!api.isClosed()) {
            try (Socket client = api.accept()) {
                BufferedReader request = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
                request.lines().takeWhile(line -> !line.isEmpty()).forEach(header -> {});
                client.getOutputStream().write(REFUSAL.getBytes(UTF_8));
            } catch (IOException | UncheckedIOException closed) {
                return;
            }
        }
    }
}
