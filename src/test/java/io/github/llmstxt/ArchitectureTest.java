package io.github.llmstxt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.llmstxt.cli.Training;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layout that docs/architecture.md draws. */
class ArchitectureTest {
    private static final String ROOT = "io.github.llmstxt.";
    private static final Path SOURCES = Path.of("src/main/java/io/github/llmstxt");
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(LlmsTxt.class.getProtectionDomain().getCodeSource().getLocation());

    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "cli", "action", "pipeline", "report", "check", "publish", "framework", "remote", "language", "core");

    private static final List<String> GENERATORS = List.of(
            "docusaurus",
            "eleventy",
            "hugo",
            "jekyll",
            "mintlify",
            "mkdocs",
            "quartz",
            "sphinx",
            "starlight",
            "vitepress");

    /** The classes that exist to list what is known of each generator. */
    private static final Set<String> LISTS = Set.of(
            "pipeline/Frameworks.java",
            "framework/survey/KnownMakers.java",
            "core/config/Settings.java",
            "core/text/Boilerplate.java",
            "language/html/Highlighters.java",
            "language/html/Themes.java",
            "language/script/Packages.java");

    /** Comments may explain by example. The rest are other things' names that only hold a generator's. */
    private static final Pattern NO_USE = Pattern.compile(
            "(?m)^\\s*(?:/?\\*|//).*$|\\.nojekyll|jekyll-build-pages|nbsphinx|griffe_sphinx|\"sphinx\", \"restructured-text\"");

    @Test
    void noPackagesFormACycle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void aLayerUsesOnlyThoseBelowIt() {
        classes()
                .that()
                .resideOutsideOfPackage("io.github.llmstxt")
                .should()
                .resideInAnyPackage(packagesOf(LAYERS))
                .check(MAIN);
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(ROOT + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(0, layer)))
                    .check(MAIN);
        }
    }

    /** {@link Training} only talks to itself on loopback, so that the start-up cache holds the client. */
    @Test
    void onlyRemoteUsesTheNetwork() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "remote..")
                .and()
                .doNotBelongToAnyOf(Training.class)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(?:okhttp3|org\\.kohsuke|javax\\.net|java\\.net\\.http)\\..*"
                        + "|java\\.(?:net|nio\\.channels)\\.(?:.*Socket.*|.*Connection|Inet.*|Proxy.*|URL)")
                .check(MAIN);
    }

    @Test
    void aGeneratorIsNamedOnlyInItsOwnPackageAndInTheLists() throws IOException {
        List<String> strays = new ArrayList<>();
        for (Path file : sources()) {
            String name = SOURCES.relativize(file).toString().replace('\\', '/');
            String code = NO_USE.matcher(Files.readString(file)).replaceAll("").toLowerCase(Locale.ROOT);
            GENERATORS.stream()
                    .filter(generator -> code.contains(generator) && !name.startsWith("framework/" + generator + "/"))
                    .filter(generator -> !LISTS.contains(name))
                    .forEach(generator -> strays.add(name + " names " + generator));
        }
        assertThat(strays).isEmpty();
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        assertThat(sources().stream().map(Path::getParent).distinct())
                .allSatisfy(folder ->
                        assertThat(folder.resolve("package-info.java")).exists());
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static String[] packagesOf(List<String> layers) {
        return layers.stream().map(layer -> ROOT + layer + "..").toArray(String[]::new);
    }
}
