package io.github.llmstxt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.check.curated.CuratedRule;
import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.testing.Generated;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RuleCatalogueTest {

    private static List<String> ids() {
        return RuleCatalogue.groups().stream()
                .flatMap(group -> group.rules().stream())
                .map(Rule::id)
                .toList();
    }

    @Test
    void idsAreUniqueAndKebabCase() {
        assertThat(ids()).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z0-9]+(-[a-z0-9]+)*"));
    }

    @Test
    void everyEnumOfRulesIsListed() throws IOException, ClassNotFoundException {
        Path sources = Path.of("src/main/java");
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith("Rule.java")).toList()) {
                String name = sources.relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replace(".java", "");
                Class<?> type = Class.forName(name);
                if (type.isEnum() && Rule.class.isAssignableFrom(type)) {
                    assertThat(ids())
                            .as("add %s to RuleCatalogue", name)
                            .contains(((Rule) type.getEnumConstants()[0]).id());
                }
            }
        }
    }

    @Test
    void theReferenceListsEveryRule() throws IOException {
        StringBuilder tables = new StringBuilder();
        for (RuleCatalogue.Group group : RuleCatalogue.groups()) {
            tables.append(
                    "\n## " + group.title() + "\n\n| Rule | Level | What it finds, and the fix |\n|---|---|---|\n");
            for (Rule rule : group.rules()) {
                tables.append("| `" + rule.id() + "` | " + rule.severity().id() + " | "
                        + rule.summary().replace("|", "\\|") + " |\n");
            }
        }
        Generated.assertCurrent(Path.of("docs/rules.md"), tables + "\n");
    }

    @Test
    void theConfigSetsLevels() {
        Settings settings = Settings.parse("rules: {dead-link: off, moved-link: error}");
        List<Finding> findings = Stream.of(CuratedRule.DEAD_LINK, CuratedRule.MOVED_LINK, CuratedRule.UNLISTED_PAGE)
                .map(rule -> rule.at("llms.txt", 1, "x"))
                .toList();

        assertThat(settings.leveled(findings))
                .extracting(finding -> finding.rule() + " " + finding.severity().id())
                .containsExactly("moved-link error", "unlisted-page warning");
    }

    @Test
    void anUnknownIdNamesItsLineAndTheNearest() {
        ConfigFile config = new ConfigFile(
                RepoPath.of("llmstxt.yml"), Yaml.parse("rules:\n  no-links: off\n  dead-lnik: off\n", "x", 1));

        assertThatThrownBy(() -> RuleCatalogue.requireKnown(config.settings(Map.of()), config))
                .hasMessage("llmstxt.yml:3: there is no rule `dead-lnik`. Did you mean `dead-link`?");
    }
}
