package io.github.llmstxt.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the commands on example sites, so that the JVM can record what they load in its start-up cache. */
public final class Training {
    private Training() {}

    /** Takes a folder that has one site in each subfolder. */
    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("llmstxt-training");
        try (Stream<Path> sites = Files.list(Path.of(args[0]))) {
            for (Path site : sites.filter(Files::isDirectory).sorted().toList()) {
                exercise(
                        site,
                        scratch.resolve(String.valueOf(site.getFileName())).toString());
            }
        } finally {
            try (Stream<Path> written = Files.walk(scratch)) {
                written.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void exercise(Path site, String out) {
        Console process = Console.ofProcess();
        Console console = new Console(process.out(), process.err(), Map.of(), site.toAbsolutePath(), false);
        Cli.run(console, "generate", "--pages", "--out", out);
        Cli.run(console, "check", "--out", out);
        Cli.run(console, "inspect", "--format", "json");
    }
}
