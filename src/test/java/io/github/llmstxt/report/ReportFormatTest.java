package io.github.llmstxt.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import io.github.llmstxt.check.curated.CuratedRule;
import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.check.drift.Drift.FileDrift;
import io.github.llmstxt.check.drift.Drift.Kind;
import io.github.llmstxt.check.drift.Drift.PageDrift;
import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.pipeline.RuleCatalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportFormatTest {
    private static final Finding DEAD =
            CuratedRule.DEAD_LINK.at("docs/llms.txt", 8, "It is gone.").suggesting("");
    private static final Finding MOVED = CuratedRule.MOVED_LINK
            .at("my docs/a,b:c.txt", 2, "100% moved.\nSee.")
            .suggesting("- [A](b)");
    private static final Finding REMOTE =
            SourceRule.NOT_SERVED.at("https://x.example/caf\u00E9 [1]/llms.txt?a=|", 1, "Far.");
    private static final Finding NOWHERE = new InputException("No such flag.").toFinding();
    private static final Drift DRIFT = new Drift(
            List.of(
                    new FileDrift(RepoPath.of("a.md"), OptionalLong.of(8), OptionalLong.empty()),
                    new FileDrift(RepoPath.of("llms.txt"), OptionalLong.of(4000), OptionalLong.of(12_345)),
                    new FileDrift(RepoPath.of("llms-full.txt"), OptionalLong.empty(), OptionalLong.of(1))),
            List.of(
                    new PageDrift(Kind.CHANGED, "C", "/c", "", ""),
                    new PageDrift(Kind.ADDED, "A", "/a", "", ""),
                    new PageDrift(Kind.MOVED, "M", "/new", "/old", "/new"),
                    new PageDrift(Kind.RETITLED, "Now", "/t", "Then", "Now"),
                    new PageDrift(Kind.REDESCRIBED, "D", "/d", "Old.", "New.")));

    @Test
    void textTellsFindingsThenDriftThenTheVerdict() {
        assertThat(TextReport.of(new Report(List.of(DEAD, MOVED), DRIFT))).isEqualTo("""
                docs/llms.txt:8: error: It is gone. [dead-link]
                    fix: delete the line
                my docs/a,b:c.txt:2: warning: 100% moved.
                    See. [moved-link]
                    fix: - [A](b)

                1 page added:
                  A (/a)
                1 page moved:
                  M: /old -> /new
                1 page retitled:
                  "Then" -> "Now" (/t)
                1 page redescribed:
                  D: "Old." -> "New."
                1 page changed in content:
                  C (/c)
                3 files to update:
                  llms.txt: 4,000 -> 12,345 characters (about 1,000 -> 3,087 tokens)
                  llms-full.txt: new, 1 character (about 1 token)
                  a.md: no longer generated, was 8 characters (about 2 tokens)

                Out of date; 1 error, 1 warning. Run `llmstxt generate` and commit the result.
                """);
    }

    @Test
    void textIsBriefWhenAllIsWell() {
        assertThat(TextReport.of(new Report(List.of(), Drift.NONE))).isEqualTo("Up to date; no findings.\n");
        assertThat(TextReport.of(List.of())).isEmpty();
    }

    @Test
    void textFoldsALongList() {
        Drift drift =
                new Drift(DRIFT.files(), Collections.nCopies(1020, new PageDrift(Kind.REMOVED, "A", "/a", "", "")));

        assertThat(TextReport.of(new Report(List.of(), drift))).contains("1,020 pages removed:", "and 1,000 more");
    }

    @Test
    void jsonHasDriftOnlyForACheck() {
        Data check = Json.parse(JsonReport.of(new Report(List.of(MOVED), DRIFT)), "out", 1);

        assertThat(check.get("findings").get(0).get("message").text()).contains("100% moved.\nSee.");
        assertThat(check.get("drift").get("files").get(1).get("after").number()).hasValue(12_345);
        assertThat(check.get("drift").get("files").get(2).get("before").isAbsent())
                .isTrue();
        assertThat(check.get("drift").get("pages").get(2).get("change").text()).contains("moved");
        assertThat(JsonReport.of(List.of(DEAD))).isEqualTo("""
                {
                  "findings": [
                    {
                      "rule": "dead-link",
                      "severity": "error",
                      "path": "docs/llms.txt",
                      "line": 8,
                      "message": "It is gone.",
                      "suggestion": ""
                    }
                  ]
                }
                """);
    }

    @Test
    void annotationsAreEscapedAndNameOnlyFiles() {
        assertThat(ReportFormat.GITHUB
                        .render(List.of(REMOTE, MOVED, NOWHERE), RuleCatalogue::find)
                        .lines())
                .containsExactly(
                        "::error title=bad-input::No such flag.",
                        "::warning file=my docs/a%2Cb%3Ac.txt,line=2,title=moved-link::100%25 moved.%0ASee.",
                        "::notice title=not-served::" + REMOTE.path() + ":1: Far.");
    }

    @Test
    void annotationsPastTheRunnersCapBecomeText() {
        List<Finding> findings = new ArrayList<>();
        IntStream.range(0, 12).forEach(i -> findings.add(DEAD.withMessage("Link " + i + " is gone.")));
        findings.add(SourceRule.BROKEN_LINK.at("a.md", 1, "x".repeat(9000)));
        List<String> lines = Annotations.of(findings).lines().toList();

        assertThat(lines).filteredOn(line -> line.startsWith("::error")).hasSize(10);
        assertThat(lines).filteredOn(line -> line.startsWith("docs/llms.txt:8")).hasSize(2);
        assertThat(lines)
                .filteredOn(line -> line.startsWith("::warning"))
                .singleElement()
                .asString()
                .hasSizeLessThan(4096);
    }

    @ParameterizedTest
    @EnumSource(ReportFormat.class)
    void aRepositorysTextIssuesNoCommand(ReportFormat format) {
        String text = "::add-mask::a\n ::add-mask::b\r\u00A0::add-mask::c ##[add-mask]d \u001B[2J";
        Finding finding = SourceRule.BROKEN_LINK.at(text, 1, text).suggesting(text);
        Drift drift = new Drift(DRIFT.files(), List.of(new PageDrift(Kind.ADDED, text, text, "", "")));

        assertThat(format.render(new Report(Collections.nCopies(11, finding), drift), RuleCatalogue::find))
                .contains("add-mask")
                .doesNotContain("##[", "\u001B")
                .doesNotContainPattern("(?m)^\\h*::add-mask");
    }

    @Test
    void sarifTellsDriftAndEncodesPaths() {
        Data run = Json.parse(
                        ReportFormat.SARIF.render(new Report(List.of(MOVED), DRIFT), RuleCatalogue::find), "out", 1)
                .get("runs")
                .get(0);
        Data place = run.get("results").get(0).get("locations").get(0).get("physicalLocation");

        assertThat(place.get("artifactLocation").get("uri").text()).contains("my%20docs/a,b%3Ac.txt");
        assertThat(run.get("results").items()).hasSize(4);
        assertThat(run.get("tool").get("driver").get("rules").items())
                .extracting(rule -> rule.get("id").text().orElseThrow())
                .containsExactly("moved-link", "stale-file");
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "SARIF_SCHEMA",
            matches = ".+",
            disabledReason = "SARIF_SCHEMA names no schema")
    void sarifIsValidAgainstItsSchema() throws IOException {
        SchemaRegistryConfig checksFormats =
                SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build();
        Schema schema = SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_4, registry -> registry.schemaRegistryConfig(checksFormats))
                .getSchema(Files.readString(Path.of(System.getenv("SARIF_SCHEMA"))));
        String sarif = ReportFormat.SARIF.render(
                new Report(List.of(DEAD, MOVED, REMOTE, NOWHERE), DRIFT), RuleCatalogue::find);

        assertThat(schema.validate(sarif, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(ReportFormat.SARIF.render(List.of(), RuleCatalogue::find), InputFormat.JSON))
                .isEmpty();
        assertThat(schema.validate(sarif.replace("\"note\"", "\"info\""), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void aMessageInManyPlacesIsFoldedForPeopleAndWholeForScripts() {
        List<Finding> findings = new ArrayList<>();
        IntStream.rangeClosed(1, 30)
                .forEach(line -> findings.add(SourceRule.NEEDS_BUILD.at("a.md", line, "Build it.")));
        findings.add(SourceRule.BROKEN_LINK.at("b.md", 1, "Mend it."));

        assertThat(TextReport.of(findings).lines())
                .hasSize(6)
                .endsWith(
                        "a.md:5: warning: Build it. The same goes for 25 more places, which `--format json` lists. [needs-build]",
                        "b.md:1: warning: Mend it. [broken-link]");
        assertThat(ReportFormat.GITHUB.render(findings, RuleCatalogue::find))
                .contains("::warning file=b.md", "25 more places");
        assertThat(JsonReport.of(findings)).contains("\"line\": 30").doesNotContain("more places");
    }
}
