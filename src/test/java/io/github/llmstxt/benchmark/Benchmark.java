package io.github.llmstxt.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times whole runs of the launcher, and shows each limit refusing under a small heap. {@code bin/benchmark} runs it. */
public final class Benchmark {
    private static final int RUNS = 5;
    private static final int LONGEST_RUN_SECONDS = 120;

    private record Run(double seconds, int status, String console) {}

    private final String launcher;
    private final Path scratch;

    private Benchmark(String launcher, Path scratch) {
        this.launcher = launcher;
        this.scratch = scratch;
    }

    /** Takes the launcher and an empty folder. */
    public static void main(String[] args) throws Exception {
        Benchmark benchmark = new Benchmark(args[0], Path.of(args[1]));
        benchmark.speed();
        benchmark.limits();
    }

    private void speed() throws Exception {
        System.out.println("| Site | Median seconds |\n|---|---|");
        for (int pages : List.of(140, 2_500, 25_000)) {
            time(pages + " pages", site("pages" + pages).withPages(pages));
        }
        String row = "| [`tide`](./table.md#top) | The **level** in metres |\n";
        time(
                "A table of 20,000 rows",
                site("table").write("docs/table.md", "# Table\n\n| A | B |\n|---|---|\n" + row.repeat(20_000)));
        time("A Sphinx site of 70 pages", site("sphinx").withSphinxPages(70));
        time(
                "The same, with a reference of 400 Python objects",
                site("autodoc").withSphinxPages(70).withReference(20));
    }

    private void limits() throws Exception {
        System.out.println("\n| Limit | Seconds to refuse |\n|---|---|");
        refuse(Limit.FILE_SIZE, site("size").write("docs/a.md", "x".repeat(Limit.FILE_SIZE.value() + 1)));
        refuse(
                Limit.NESTING,
                site("nesting").write("docs/a.mdx", "<Tabs>\n".repeat(50_000) + "x\n" + "</Tabs>\n".repeat(50_000)));
        refuse(Limit.FOLDER_ALIASES, multipliedFolders(site("links")));
        refuse(Limit.INCLUDE_DEPTH, partials(site("depth"), 100, 1));
        refuse(Limit.INCLUDE_EXPANSION, partials(site("expansion"), 20, 10));
        String aliases = IntStream.range(1, 40)
                .mapToObj(i -> "a%d: &a%d [*a%d, *a%3$d]\n".formatted(i, i, i - 1))
                .collect(Collectors.joining());
        refuse(Limit.YAML_VALUES, site("aliases").write("docs/a.md", "---\na0: &a0 [x]\n" + aliases + "---\n"));
        refuse(
                Limit.EVALUATION_STEPS,
                site("steps")
                        .write("docusaurus.config.js", "let n = 0;\nwhile (true) n++;\nexport default {title: n};"));
        SyntheticSite references = site("references")
                .write("docs.json", "{\"name\": \"x\", \"navigation\": {\"$ref\": \"./n0.json\"}}")
                .write("llmstxt.yml", "framework: mintlify\nsite-url: https://docs.example");
        for (int i = 0; i <= 30; i++) {
            references.write(
                    "n" + i + ".json",
                    i == 30
                            ? "{}"
                            : "{\"groups\": [{\"$ref\": \"./n%d.json\"}, {\"$ref\": \"./n%1$d.json\"}]}"
                                    .formatted(i + 1));
        }
        refuse(Limit.REF_EXPANSION, references);
        refuseEndlessResponse();
    }

    private static SyntheticSite multipliedFolders(SyntheticSite site) throws IOException {
        for (int level = 0; level < 30; level++) {
            Path folder = Files.createDirectories(site.root().resolve("docs/level" + level));
            Files.createSymbolicLink(folder.resolve("a"), Path.of("../level" + (level + 1)));
            Files.createSymbolicLink(folder.resolve("b"), Path.of("../level" + (level + 1)));
        }
        return site;
    }

    private void refuseEndlessResponse() throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream body = exchange.getResponseBody()) {
                byte[] piece = "text\n".repeat(100_000).getBytes(UTF_8);
                for (long sent = 0; sent < 8L * Limit.RESPONSE_SIZE.value(); sent += piece.length) {
                    body.write(piece);
                }
            }
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/llms.txt";
            reportRefusal(Limit.RESPONSE_SIZE, run(scratch, "-Xmx256m", launcher, "validate", url));
        } finally {
            server.stop(0);
        }
    }

    private static SyntheticSite partials(SyntheticSite site, int levels, int usesPerLevel) throws IOException {
        for (int i = 0; i < levels; i++) {
            String text = "import Next from './_" + (i + 1) + ".mdx';\n\n" + "<Next />\n\n".repeat(usesPerLevel);
            site.write(i == 0 ? "docs/a.mdx" : "docs/_" + i + ".mdx", text);
        }
        return site.write("docs/_" + levels + ".mdx", "Text.\n");
    }

    private SyntheticSite site(String name) throws IOException {
        return new SyntheticSite(scratch.resolve(name));
    }

    private void time(String name, SyntheticSite site) throws Exception {
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            Run run = generate(site, "-Xmx512m");
            require(run.status() == 0, run);
            seconds[i] = run.seconds();
        }
        Arrays.sort(seconds);
        System.out.printf(Locale.ROOT, "| %s | %.2f |%n", name, seconds[RUNS / 2]);
    }

    private void refuse(Limit limit, SyntheticSite site) throws Exception {
        reportRefusal(limit, generate(site, "-Xmx256m"));
    }

    private static void reportRefusal(Limit limit, Run run) {
        require(run.status() == 2 && run.console().contains(Names.kebab(limit) + " limit"), run);
        System.out.printf(Locale.ROOT, "| `%s` | %.2f |%n", Names.kebab(limit), run.seconds());
    }

    private static void require(boolean holds, Run run) {
        if (!holds) {
            throw new IllegalStateException("unexpected result: " + run);
        }
    }

    private Run generate(SyntheticSite site, String heap) throws Exception {
        Path out = Files.createTempDirectory(scratch, "out");
        return run(site.root(), heap, launcher, "generate", "--pages", "--out", out.toString());
    }

    private Run run(Path folder, String heap, String... arguments) throws Exception {
        Path log = scratch.resolve("log");
        ProcessBuilder command = new ProcessBuilder(arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().put("JAVA_TOOL_OPTIONS", heap);
        long start = System.nanoTime();
        Process process = command.start();
        if (!process.waitFor(LONGEST_RUN_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
        return new Run((System.nanoTime() - start) / 1e9, process.exitValue(), Files.readString(log));
    }
}
