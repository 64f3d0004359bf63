package io.github.llmstxt.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.cli.Cli;
import io.github.llmstxt.cli.Console;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A repository in a temporary folder, and the command line run on it in-process. */
public final class Workspace {
    /** The date that every run sees: 2026-01-01. */
    public static final String EPOCH = "1767225600";

    /** What a command printed, and its exit status. */
    public record Result(int status, String out, String err) {
        public String console() {
            return out + err;
        }

        public Data json() {
            return Json.parse(out, "stdout", 1);
        }
    }

    private final Path scratch;
    private final Path root;
    private final Map<String, String> environment = new HashMap<>(Map.of("SOURCE_DATE_EPOCH", EPOCH));

    /** The repository is {@code repo} below {@code scratch}, so that {@code ../} is outside it but still temporary. */
    public Workspace(Path scratch) {
        this.scratch = scratch;
        this.root = scratch.resolve("repo");
        root.toFile().mkdirs();
    }

    public Path root() {
        return root;
    }

    public Workspace write(String path, String text) {
        return write(path, text.getBytes(UTF_8));
    }

    public Workspace write(String path, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Workspace delete(String path) {
        assertThat(root.resolve(path).toFile().delete()).as("deleted %s", path).isTrue();
        return this;
    }

    public Workspace env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public String read(String path) {
        try {
            return Files.readString(root.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean exists(String path) {
        return Files.exists(root.resolve(path));
    }

    public Result run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), environment, root, false);
        int status = Cli.run(console, args);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command that must succeed. */
    public Result succeed(String... args) {
        Result result = run(args);
        assertThat(result.status()).as(result.console()).isZero();
        return result;
    }

    /** Runs {@code generate --verbose --out ../out} with more options; {@link #output} reads what it wrote. */
    public Result generate(String... options) {
        return succeed(Stream.concat(Stream.of("generate", "--verbose", "--out", "../out"), Stream.of(options))
                .toArray(String[]::new));
    }

    public String output(String path) {
        return read(root.relativize(scratch.resolve("out").resolve(path)).toString());
    }

    /** Each source's fate by {@code inspect}: its URL, followed by the reason in brackets if it is left out. */
    public Map<String, String> fates(String... options) {
        String[] args = Stream.concat(Stream.of("inspect", "--format", "json"), Stream.of(options))
                .toArray(String[]::new);
        Map<String, String> fates = new LinkedHashMap<>();
        for (Data page : succeed(args).json().get("pages").items()) {
            String reason =
                    page.get("reason").text().map(text -> " (" + text + ")").orElse("");
            fates.putIfAbsent(
                    page.get("source").text().orElseThrow(),
                    (page.get("url").text().orElse("") + reason).strip());
        }
        return fates;
    }
}
