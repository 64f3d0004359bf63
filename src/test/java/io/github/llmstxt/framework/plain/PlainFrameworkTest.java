package io.github.llmstxt.framework.plain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PlainFrameworkTest {
    private final Workspace repo;

    PlainFrameworkTest(@TempDir Path scratch) {
        repo = new Workspace(scratch).write("README.md", "# Readme title\n\nThe readme says what it does.\n");
    }

    private String index(String... options) {
        repo.generate(options);
        return repo.output("llms.txt");
    }

    static Stream<Arguments> manifests() {
        return Stream.of(
                Arguments.of("package.json", "{\"name\": \"acme\", \"description\": \"Ships.\"}"),
                Arguments.of("composer.json", "{\"name\": \"acme\", \"description\": \"Ships.\"}"),
                Arguments.of(".claude-plugin/plugin.json", "{\"name\": \"acme\", \"description\": \"Ships.\"}"),
                Arguments.of("pubspec.yaml", "name: acme\ndescription: Ships."),
                Arguments.of(
                        "CMakeLists.txt",
                        "# project(no)\nproject(acme\n  VERSION 1 DESCRIPTION \"Ships.\" LANGUAGES C)"),
                Arguments.of("pyproject.toml", "[project]\nname = 'acme'\ndescription = 'Ships.'"),
                Arguments.of("pyproject.toml", "[tool.poetry]\nname = 'acme'\ndescription = 'Ships.'"),
                Arguments.of(
                        "Cargo.toml",
                        "[package]\nname = 'acme'\ndescription.workspace = true\n[workspace.package]\ndescription = 'Ships.'"),
                Arguments.of(
                        "pom.xml",
                        "<project><parent><artifactId>up</artifactId></parent><artifactId>acme</artifactId><name>${x}</name><description><![CDATA[Ships.]]></description></project>"));
    }

    @ParameterizedTest
    @MethodSource("manifests")
    void theManifestNamesTheProject(String file, String text) {
        repo.write(file, text).write("README.md", "# The Acme library\n");
        assertThat(index()).startsWith("# acme\n\n> Ships.\n");
    }

    @Test
    void theReadmeSaysWhatNoManifestDoes() {
        repo.write("package.json", "{\"name\": \"root\", \"private\": true}");
        assertThat(index()).startsWith("# Readme title\n\n> The readme says what it does.\n");
        repo.write("go.mod", "module github.com/acme/parcel/v2\n").write("README.md", "# Usage\n");
        assertThat(index()).startsWith("# parcel\n");
    }

    @Test
    void aPomLoadsNoEntity() {
        repo.write("../secret.txt", "Sekrit").write("README.md", "# Usage\n");
        String entity = repo.root().resolveSibling("secret.txt").toUri().toString();
        repo.write(
                "pom.xml",
                "<!DOCTYPE project [<!ENTITY x SYSTEM \"" + entity + "\">]><project><name>acme &x;</name></project>");
        assertThat(index()).startsWith("# acme\n").doesNotContain("Sekrit");
    }

    @Test
    void aBrokenPomNamesItsLine() {
        repo.write("pom.xml", "<project>\n<name>a</project>");
        assertThat(repo.run("generate").err()).startsWith("pom.xml:2").contains("invalid XML");
    }

    @Test
    void sectionsFollowFoldersAndTheReadmesLinks() {
        repo.write("README.md", "# Acme\n\nSee [z](docs/z.md) and [a](./docs/a.md).\n")
                .write(".gitignore", "docs/local.md\n");
        for (String page : List.of(
                "docs/a.md",
                "docs/z.md",
                "docs/local.md",
                "docs/api/x.md",
                "docs/_build/y.md",
                "AGENTS.md",
                ".github/SECURITY.md",
                "CHANGELOG.md",
                "examples/one/README.md",
                "examples/one/data/post.md",
                "examples/one/run.sh")) {
            repo.write(page, "Text.\n");
        }
        assertThat(index())
                .containsSubsequence(
                        "## Docs",
                        "(README.md)",
                        "(docs/z.md)",
                        "(docs/a.md)",
                        "## API",
                        "## Examples",
                        "[One](examples/one/README.md)",
                        "## Optional",
                        "[Changelog](CHANGELOG.md)",
                        "(.github/SECURITY.md)")
                .doesNotContain("local", "_build", "AGENTS", "post.md");
    }

    @Test
    void languageFoldersAreTranslations() {
        repo.write("docs/en/a.md", "Text.\n")
                .write("docs/zh-CN/a.md", "Text.\n")
                .write("docs/go/a.md", "Text.\n");
        assertThat(repo.fates())
                .containsEntry("docs/en/a.md", "docs/en/a.md")
                .containsEntry("docs/go/a.md", "docs/go/a.md")
                .containsEntry("docs/zh-CN/a.md", "docs/zh-CN/a.md (translation)");
    }

    @Test
    void customaryFilesAreCalledByTheirNames() {
        repo.write("CHANGELOG.md", "# 2.0\n").write("LICENSE-MIT", "Text.\n");
        assertThat(index()).contains("[Changelog]", "[License MIT]");
    }

    @Test
    void includeBringsInFilesFromElsewhere() {
        repo.write("packages/a/README.md", "# A\n").write("llmstxt.yml", "include: ['packages/*/README.md']\n");
        assertThat(index()).contains("[A](packages/a/README.md)");
    }

    @Test
    void textAndRestructuredTextAreRead() {
        repo.delete("README.md")
                .write("README.rst", "Acme\n====\n\nShips ``parcels`` to every country.\n")
                .write("LICENSE", "MIT License\n\n  Copyright <year>\n")
                .write("INSTALL", "Run  <make>\n")
                .write("usage", "#!/bin/sh\n");
        assertThat(index())
                .contains("# Acme\n", "[License](LICENSE): MIT License")
                .doesNotContain("usage");

        assertThat(repo.output("llms-full.txt")).contains("Ships `parcels` to", "```text\nRun  <make>\n```");
    }

    @Test
    void aSiteUrlMakesLinksAbsolute() {
        assertThat(index("--site-url", "https://x.example/raw")).contains("(https://x.example/raw/README.md)");
    }

    @Test
    void aLinkToAFileThatGitIgnoresIsNotBroken() {
        repo.write(".gitignore", "/api\n").write("README.md", "See [a](api/a.md) and [b](b.md).\n");
        assertThat(repo.generate().err())
                .contains("The link to b.md names no file")
                .doesNotContain("api/a.md");
    }

    @Test
    void aBannerThatManyPagesShareIsNoTitle() {
        for (String name : List.of("a", "b", "c")) {
            repo.write("docs/" + name + ".md", "# Acme\n\n## Topic " + name + "\n\nText.\n\n### Part\n");
        }
        repo.write("docs/type-providers.md", "# Acme\n\n## One\n\n## Two\n").write("README.md", Sites.page("Acme"));
        assertThat(Sites.outline(index()))
                .isEqualTo(Map.of("Docs", List.of("Acme", "Topic a", "Topic b", "Topic c", "Type providers")));
    }

    @Test
    void whatTheReadmeLinksToIsListed() {
        List<String> linked = List.of(
                "ADVANCED.md",
                "README-VIM.md",
                "cli/README.md",
                "README.zh-CN.md",
                "i18n/de.md",
                "AGENTS.md",
                "_old/a.md");
        linked.forEach(file -> repo.write(file, "Text.\n"));
        repo.write("NOTES.md", "Text.\n")
                .write(
                        "README.md",
                        linked.stream().map(file -> "[x](" + file + "#top)").collect(Collectors.joining(" ")));
        assertThat(repo.fates()).containsOnlyKeys("README.md", "ADVANCED.md", "README-VIM.md", "cli/README.md");
    }

    @Test
    void aReadmeWithNoTitleDoesNotNameTheProject() {
        repo.write("README.md", "Ships parcels abroad.\n");
        assertThat(index()).startsWith("# Documentation\n\n> Ships parcels abroad.\n");
    }
}
