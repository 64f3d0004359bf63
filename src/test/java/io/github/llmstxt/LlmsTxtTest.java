package io.github.llmstxt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LlmsTxtTest {
    @TempDir
    Path scratch;

    private Workspace site;
    private LlmsTxt llms;

    @BeforeEach
    void writeSite() {
        site = Sites.mkdocs(scratch).write("docs/a.md", Sites.page("Anchors"));
        llms = LlmsTxt.in(site.root());
    }

    @Test
    void checkTellsWhatGenerateThenWrites() {
        assertThat(llms.check().changedFiles()).contains("docs/llms.txt", "docs/llms-full.txt");
        assertThat(site.exists("docs/llms.txt")).isFalse();

        assertThat(llms.generate().changedFiles()).contains("docs/llms.txt");

        assertThat(site.read("docs/llms.txt")).contains("[Anchors](" + Sites.URL + "a/)");
        assertThat(llms.check().changedFiles()).isEmpty();
    }

    @Test
    void aSettingBeatsTheConfigAndLeavesTheOriginalAsItWas() {
        llms.with("site-url", "https://other.example/")
                .into(scratch.resolve("out"))
                .generate();

        assertThat(site.output("llms.txt")).contains("https://other.example/a/");
        assertThat(site.exists("docs/llms.txt")).isFalse();
        llms.generate();
        assertThat(site.read("docs/llms.txt")).contains(Sites.URL);
    }

    @Test
    void validateGivesFindingsAtTheConfiguredLevels() {
        site.write("other.txt", "# One\n\n# Two\n").write("llmstxt.yml", "rules: {multiple-titles: error}\n");

        LlmsTxt.Result result = llms.validate(Path.of("other.txt"));

        assertThat(result.hasErrors()).isTrue();
        assertThat(result.findings())
                .filteredOn(finding -> finding.rule().equals("multiple-titles"))
                .extracting(finding -> finding.path() + ":" + finding.line() + " " + finding.severity())
                .containsExactly("other.txt:3 ERROR");
    }

    @Test
    void badInputIsAFailureThatNamesTheFix() {
        assertThatThrownBy(() -> llms.with("site-ulr", "x").check())
                .isInstanceOf(LlmsTxt.Failure.class)
                .hasMessageContaining("site-url");
    }
}
