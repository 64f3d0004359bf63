package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Boilerplate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a repository's package manifest says of the project. Either part may be empty. */
public record Project(String name, String summary) {
    private static final List<String> MANIFESTS = List.of(
            "package.json",
            "pyproject.toml",
            "Cargo.toml",
            "pom.xml",
            "go.mod",
            "composer.json",
            "pubspec.yaml",
            "CMakeLists.txt",
            ".claude-plugin/plugin.json");
    private static final Pattern CMAKE_PROJECT =
            Pattern.compile("(?im)^project *+\\(\\s*+([\\w.+-]++)(?:[^()]{0,200}?DESCRIPTION\\s++\"([^\"$]*+)\")?");
    private static final Project UNKNOWN = new Project("", "");

    /** A name that the README contradicts gives way to the README's, and takes along a summary that uses it. */
    public static Project in(Repository repository, RepoPath folder) {
        Project declared = declaredIn(repository, folder);
        String summary = Boilerplate.isSummary(declared.summary()) ? "" : declared.summary();
        if (declared.name().isEmpty() || Boilerplate.isTitle(declared.name())) {
            return new Project("", summary);
        }
        return Readme.in(repository, folder)
                .nameOtherThan(declared.name())
                .map(name -> new Project(name, summary.contains(declared.name()) ? "" : summary))
                .orElse(new Project(declared.name(), summary));
    }

    /** From the first manifest that describes the project, else the first that names it. */
    private static Project declaredIn(Repository repository, RepoPath folder) {
        Project named = UNKNOWN;
        for (String name : MANIFESTS) {
            Project project = repository
                    .firstFile(folder, name)
                    .map(file -> read(repository, file))
                    .orElse(UNKNOWN);
            if (!project.summary().isEmpty()) {
                return project;
            }
            named = named.name().isEmpty() ? project : named;
        }
        return named;
    }

    private static Project read(Repository repository, RepoPath file) {
        return switch (file.name()) {
            case "pom.xml" -> Pom.read(repository.text(file), file);
            case "go.mod" -> goModule(repository.text(file));
            case "CMakeLists.txt" -> {
                Matcher declared = CMAKE_PROJECT.matcher(repository.text(file));
                yield declared.find()
                        ? new Project(declared.group(1), Objects.requireNonNullElse(declared.group(2), ""))
                        : UNKNOWN;
            }
            case "pyproject.toml" -> {
                Data data = repository.data(file);
                yield of(data.get("tool").get("poetry").overriddenBy(data.get("project")));
            }
            case "Cargo.toml" -> {
                Data data = repository.data(file);
                Data shared = data.get("workspace").get("package");
                Project own = of(data.get("package"));
                yield own.summary().isEmpty()
                        ? new Project(own.name(), of(shared).summary())
                        : own;
            }
            default -> {
                Data data = repository.data(file);
                // A private package with no description is a workspace's root or its tooling, named `root` or the like.
                yield data.get("private").isTrue() && of(data).summary().isEmpty() ? UNKNOWN : of(data);
            }
        };
    }

    private static Project of(Data table) {
        return new Project(
                table.get("name").text().orElse("").strip(),
                table.get("description").text().orElse("").strip());
    }

    private static Project goModule(String text) {
        String path = text.lines()
                .map(line -> line.strip().split("[\\s\"]+"))
                .filter(words -> words.length > 1 && words[0].equals("module"))
                .map(words -> words[1])
                .findFirst()
                .orElse("");
        return new Project(RepoPath.of(path.replaceFirst("[/.]v\\d+$", "")).name(), "");
    }
}
