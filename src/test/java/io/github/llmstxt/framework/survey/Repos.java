package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The parts that the survey's tests put repositories together from. Each {@code folder} is empty or ends in a slash. */
final class Repos {
    static final String URL = "https://acme.example/";

    private Repos() {}

    static Workspace withReadme(Path scratch) {
        return new Workspace(scratch).write("README.md", "# Acme\n\nAcme turns logs into charts.\n");
    }

    /** Serves {@code intro/} and {@code setup/}. An empty {@code url} leaves it unstated. */
    static Workspace mkdocs(Workspace workspace, String folder, String url) {
        return workspace
                .write(folder + "mkdocs.yml", "site_name: Acme\n" + (url.isEmpty() ? "" : "site_url: " + url + "\n"))
                .write(folder + "docs/intro.md", Sites.page("Intro"))
                .write(folder + "docs/setup.md", Sites.page("Setup"));
    }

    /** Serves the home and {@code pricing}, at a URL that it does not state. */
    static Workspace next(Workspace workspace, String folder) {
        return workspace
                .write(folder + "next.config.mjs", "export default {};\n")
                .write(folder + "app/page.tsx", component("Acme"))
                .write(folder + "app/pricing/page.tsx", component("Pricing"));
    }

    /** An app whose routes are in its code. */
    static Workspace vite(Workspace workspace, String folder) {
        return workspace
                .write(folder + "vite.config.js", "export default {};\n")
                .write(
                        folder + "index.html",
                        "<div id=\"root\"></div><script type=\"module\" src=\"/src/main.js\"></script>");
    }

    static String index(String... links) {
        StringBuilder text = new StringBuilder("# Acme\n\n> Charts.\n\n## Docs\n\n");
        for (int i = 0; i < links.length; i++) {
            text.append("- [Page " + i + "](" + links[i] + "): What it is for.\n");
        }
        return text.toString();
    }

    static Data inspect(Workspace workspace, String... options) {
        return workspace
                .run(Stream.concat(Stream.of("inspect", "--format", "json"), Stream.of(options))
                        .toArray(String[]::new))
                .json();
    }

    /** Each finding of {@code check} above the level of a note, as {@code path:line severity rule}. */
    static List<String> findings(Workspace workspace) {
        return workspace.run("check", "--format", "json").json().get("findings").items().stream()
                .filter(finding -> !text(finding, "severity").equals("info"))
                .map(finding -> text(finding, "path") + ":" + text(finding, "line") + " " + text(finding, "severity")
                        + " " + text(finding, "rule"))
                .toList();
    }

    static String text(Data data, String... keys) {
        Data value = data;
        for (String key : keys) {
            value = value.get(key);
        }
        return value.text().orElse("");
    }

    static List<String> files(Workspace workspace) {
        try (Stream<Path> all = Files.walk(workspace.root())) {
            return all.filter(Files::isRegularFile)
                    .map(file -> workspace.root().relativize(file).toString())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files that {@code generate}, which must succeed, adds. */
    static List<String> written(Workspace workspace, String... options) {
        List<String> before = files(workspace);
        workspace.succeed(
                Stream.concat(Stream.of("generate"), Stream.of(options)).toArray(String[]::new));
        return files(workspace).stream().filter(file -> !before.contains(file)).toList();
    }

    private static String component(String title) {
        return "export default function Page() { return <main><h1>" + title + "</h1><p>This page explains " + title
                + " in full.</p></main>; }\n";
    }
}
