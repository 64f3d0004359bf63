package io.github.llmstxt.framework.app;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An app at {@code https://x.example}, and what the product makes of its routes. */
final class TestApp {
    static final String ORIGIN = "https://x.example";
    static final String COMPONENT = "export default function Page() { return <p>Acme ships parcels.</p>; }\n";
    static final String MARKUP = "<p>Acme ships parcels.</p>\n";

    final Workspace repo;

    TestApp(Path scratch) {
        repo = new Workspace(scratch).write("llmstxt.yml", "framework: app\nsite-url: " + ORIGIN + "\n");
    }

    TestApp write(String path, String text) {
        repo.write(path, text);
        return this;
    }

    TestApp needs(String... packages) {
        String names =
                Stream.of(packages).map(name -> "\"" + name + "\": \"1\"").collect(Collectors.joining(", "));
        return write("package.json", "{\"name\": \"acme\", \"dependencies\": {" + names + "}}");
    }

    /** Writes pages in the language that each one's extension names. */
    TestApp pages(String... paths) {
        for (String path : paths) {
            write(
                    path,
                    path.matches(".*\\.[jt]sx?")
                            ? COMPONENT
                            : path.endsWith(".vue") ? "<template>" + MARKUP + "</template>" : MARKUP);
        }
        return this;
    }

    /** Each page's path, and why it is left out if it is. */
    List<String> paths() {
        return repo.succeed("inspect", "--format", "json").json().get("pages").items().stream()
                .map(page -> page.get("url").text().orElseThrow().replace(ORIGIN, "")
                        + page.get("reason")
                                .text()
                                .map(reason -> " (" + reason + ")")
                                .orElse(""))
                .toList();
    }

    /** Those of the paths that are reported as dead when a hand-written index links to them. */
    List<String> dead(String... paths) {
        int firstLine = 5;
        return checkIndex(paths).get("findings").items().stream()
                .filter(finding -> finding.get("rule").text().orElseThrow().equals("dead-link"))
                .map(finding -> paths[(int) finding.get("line").number().orElseThrow() - firstLine])
                .toList();
    }

    /** A hand-written index with these links, once it has been repaired. */
    String repaired(String... paths) {
        String index = writeIndex(paths);
        repo.run("generate");
        return repo.read(index).replace(ORIGIN, "");
    }

    private Data checkIndex(String... paths) {
        writeIndex(paths);
        return repo.run("check", "--format", "json").json();
    }

    private String writeIndex(String... paths) {
        String index =
                repo.exists("src/routes") && repo.exists("svelte.config.js") ? "static/llms.txt" : "public/llms.txt";
        String links = Stream.of(paths)
                .map(path -> "- [Link](" + ORIGIN + path + ")\n")
                .collect(Collectors.joining());
        repo.write(index, "# Acme\n\n## Pages\n\n" + links);
        return index;
    }
}
