package io.github.llmstxt.publish;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.text.Boilerplate;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is left out, and what the index is called, whatever the generator. */
class GeneralRulesTest {
    private final Workspace repo;

    GeneralRulesTest(@TempDir Path scratch) {
        repo = new Workspace(scratch);
    }

    private void jekyll(String frontMatter, String... names) {
        repo.write("_config.yml", "title: Acme\nurl: https://x.example\n");
        for (String name : names) {
            repo.write(name + ".md", "---\ntitle: " + name + "\n" + frontMatter + "---\nTells of " + name + " here.\n");
        }
    }

    private List<String> leftOutAs(String reason) {
        return repo.fates().entrySet().stream()
                .filter(fate -> fate.getValue().contains(reason))
                .map(fate -> fate.getKey())
                .toList();
    }

    private String index() {
        repo.generate();
        return repo.output("llms.txt");
    }

    @Test
    void siblingLanguageFoldersAreTranslations() {
        jekyll(
                "",
                "index",
                "en/start",
                "fr/debut",
                "it/start",
                "id/tokens",
                "sdk/go/start",
                "sdk/ml/start",
                "sdk/cs/start");
        assertThat(leftOutAs("translation")).containsExactlyInAnyOrder("fr/debut.md", "it/start.md");
    }

    @Test
    void theOriginalMayBeOutsideTheLanguageFolders() {
        jekyll("", "index", "start", "en/index", "en/start", "it/index", "it/laptops");
        assertThat(leftOutAs("translation")).containsExactlyInAnyOrder("en/index.md", "en/start.md");
    }

    @Test
    void aRepositoryWithNoSiteHasTranslationsToo() {
        for (String name : List.of("start", "fr/start", "it/start", "ml/models", "readme/README.zh")) {
            repo.write("docs/" + name + ".md", "Text.\n");
        }
        assertThat(leftOutAs("translation"))
                .containsExactlyInAnyOrder("docs/fr/start.md", "docs/it/start.md", "docs/readme/README.zh.md");
    }

    @Test
    void aSitemapFlagOnEveryPageHidesNone() {
        jekyll("sitemap: false\n", "a", "b");
        assertThat(leftOutAs("unlisted")).isEmpty();
        jekyll("", "index");
        assertThat(leftOutAs("unlisted")).containsExactlyInAnyOrder("a.md", "b.md");
    }

    @Test
    void aFlagMayBeAString() {
        repo.write("docusaurus.config.js", "module.exports = {url: 'https://x.example', presets: [['classic', {}]]}")
                .write("docs/a.md", "---\nunlisted: 'false'\n---\n# A\n")
                .write("docs/b.md", "---\nunlisted: 'True'\n---\n# B\n");
        assertThat(leftOutAs("unlisted")).containsExactly("docs/b.md");
    }

    @Test
    void workingNotesAreLeftOutUntilTheConfigNamesThem() {
        List<String> notes = List.of(
                "docs/TODO.md",
                "docs/archive/setup.md",
                "docs/plans/trainer.md",
                "docs/SEO_STRATEGY.md",
                "docs/SECURITY-AUDIT.md",
                "docs/2026-02-16-rules.md");
        List<String> docs = List.of(
                "docs/PLANS_AND_PRICING.md",
                "docs/audit-log.md",
                "docs/next-steps.md",
                "docs/cli/plan.md",
                "docs/agents.md",
                "examples/todo/README.md");
        notes.forEach(path -> repo.write(path, "Text.\n"));
        docs.forEach(path -> repo.write(path, "Text.\n"));
        repo.write("README.md", "# Acme\n").write("docs/search-plan.md", "- [x] Index\n- [ ] Rank\n");
        assertThat(leftOutAs("working note"))
                .containsAll(notes)
                .contains("docs/search-plan.md")
                .doesNotContainAnyElementsOf(docs);
        repo.write("llmstxt.yml", "include: ['docs/**', docs/TODO.md]\n");
        assertThat(index()).contains("docs/TODO.md").doesNotContain("trainer");
    }

    @Test
    void theReadmeBeatsAStaleName() {
        repo.write("README.md", "# 🚀 Parcel Post: ship it\n\nSends parcels anywhere.\n")
                .write("package.json", "{\"name\": \"old-kit\", \"description\": \"The old-kit starter.\"}");
        assertThat(index()).startsWith("# Parcel Post\n\n> Sends parcels anywhere.\n");
    }

    @Test
    void commandsAndScaffoldsNameNothing() {
        assertThat(List.of("npm install acme", "$ acme up", "npx acme", "my-app", "React + TypeScript + Vite"))
                .allMatch(Boilerplate::isTitle);
        assertThat(List.of("Docker Compose", "node exporter for disks", "go-kit", "My Finance", "curl"))
                .noneMatch(Boilerplate::isTitle);
        repo.write("README.md", "# Acme\n\nThis is a Next.js project bootstrapped with create-next-app.\n")
                .write("package.json", "{\"name\": \"my-app\", \"description\": \"pnpm run dev\"}");
        assertThat(index()).startsWith("# Acme\n\n> Documentation for Acme.\n");
    }

    @Test
    void theManifestIsLaidOutAsPrettierDoesAndAnyLayoutIsCurrent() {
        repo.write("README.md", "# Acme\n\nSends parcels anywhere.\n").succeed("generate");
        assertThat(repo.read(".llmstxt-manifest.json")).endsWith("  \"files\": [\"llms-full.txt\", \"llms.txt\"]\n}\n");
        repo.write(".llmstxt-manifest.json", "{\t\"files\":[\"llms.txt\",\n\"llms-full.txt\"],\"version\":1}");
        assertThat(repo.run("check").status()).isZero();
    }
}
