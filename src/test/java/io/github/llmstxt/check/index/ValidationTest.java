package io.github.llmstxt.check.index;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.Request;
import io.github.llmstxt.publish.output.FileBody;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationTest {
    private Workspace repo;

    @BeforeEach
    void site(@TempDir Path scratch) {
        repo = new Workspace(scratch)
                .write("mkdocs.yml", "site_name: Acme\nsite_url: https://x.example/\n")
                .write("docs/index.md", "# Acme\n\nAcme ships parcels to every country.\n");
    }

    private List<Finding> validate(UnaryOperator<List<OutputFile>> files) {
        Repository repository = Repository.at(repo.root());
        Request request =
                new Request(RepoPath.ROOT, Optional.empty(), Map.of(), Optional.empty(), false, Instant.EPOCH);
        Generation generation = Pipeline.generate(repository, repository.stored(), request);
        return Validation.of(generation.publications(), files.apply(generation.files()), repository);
    }

    private static List<String> places(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.path() + ":" + finding.line() + ":" + finding.rule())
                .toList();
    }

    @Test
    void ourOwnOutputIsClean() {
        repo.write(
                "docs/a.md",
                "# A [1] <b>\n\nSee `<Tabs />` and [this](https://y.example/?q=1) for more.\n\n```\nopen\n");

        repo.write(
                "docs/long.md",
                "# Long\n\nThe tide comes in twice a day at every harbour" + ", but it goes on".repeat(50) + ".\n");

        assertThat(validate(files -> files)).isEmpty();
    }

    @Test
    void findingsPointAtThePagesLine() {
        repo.write(
                "docs/a.md",
                "---\ntitle: Setup\ndescription: Setup.\n---\n```\n{% feed %}\n```\n\nA {% feed %} here.\n");

        assertThat(places(validate(files -> files)))
                .containsExactly("docs/a.md:3:description-repeats-title", "docs/a.md:9:leaked-component");
    }

    @Test
    void aFaultOfTheConfigIsNotMendedInTheGeneratedFile() {
        repo.write("llmstxt.yml", "intro: \"Other\\n=====\\n\\n[Chat]()\"\n");

        assertThat(validate(files -> files))
                .anyMatch(finding -> finding.rule().equals("invalid-link"))
                .allMatch(finding ->
                        finding.suggestion().isEmpty() && finding.message().endsWith("in the config."));
    }

    @Test
    void aCuratedIndexGetsEveryRuleWithTheSitesUrls() {
        repo.write("docs/a.md", "# A\n");
        FileBody text =
                FileBody.of("# Acme\n\n> Ours.\n\n## Docs\n\n- [A](a/): One.\n- [A](https://x.example/a#b): Two.\n");
        List<Finding> findings = validate(
                files -> List.of(new OutputFile(RepoPath.of("docs/llms.txt"), OutputFile.Role.CURATED_INDEX, text)));

        assertThat(places(findings))
                .containsExactly("docs/llms.txt:7:relative-link", "docs/llms.txt:8:non-canonical-link");
        assertThat(findings)
                .extracting(finding -> finding.suggestion().orElseThrow())
                .containsExactly("- [A](https://x.example/a/): One.", "- [A](https://x.example/a/#b): Two.");
    }
}
