package io.github.llmstxt.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.data.JsonText;
import io.github.llmstxt.testing.Generated;
import io.github.llmstxt.testing.Sites;
import io.github.llmstxt.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path scratch;

    @Test
    void fillsInDefaults() {
        Settings settings = Settings.parse("");

        assertThat(settings.budget().characters()).isEqualTo(50_000);
        assertThat(settings.full().layout()).isEqualTo(FullTextSettings.Layout.SINGLE);
        assertThat(settings.siteUrl()).isEmpty();
    }

    @Test
    void takesALoneValueAsAList() {
        assertThat(Settings.parse("exclude: drafts/**").exclude()).containsExactly("drafts/**");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            title: A\\nsumary: B                | :2: unknown key `sumary`. Did you mean `summary`?
            budget:\\n  charakters: 5           | :2: unknown key `charakters`. Did you mean `characters`?
            title: A\\nbudget: {characters: lots} | :2: `characters` must be a whole number
            pages: maybe                        | :1: `pages` must be true or false
            links: md                           | :1: `links` must be one of html, markdown
            title: [a]                          | :1: `title` must be a single value
            sections:\\n- pages: [a]            | :2: `title` is missing here
            - a                                 | :1: the config must be a mapping
            """)
    void refusesWithTheLineAndTheFix(String yaml, String message) {
        assertThatThrownBy(() -> Settings.parse(yaml.replace("\\n", "\n")))
                .hasMessageStartingWith("llmstxt.yml" + message);
    }

    @Test
    void aFlagBeatsTheFileWhichBeatsDetection() {
        Workspace site = Sites.mkdocs(scratch)
                .write("docs/a.md", "# A")
                .write(".github/llmstxt.yml", "site-url: https://file.example");

        assertThat(site.fates()).containsEntry("docs/a.md", "https://file.example/a/");
        assertThat(site.fates("--site-url", "https://flag.example/p"))
                .containsEntry("docs/a.md", "https://flag.example/p/a/");
    }

    @Test
    void theSchemaAndTheReferenceFollowTheRecords() throws IOException {
        Generated.assertCurrent(Path.of("llmstxt.schema.json"), JsonText.of(ConfigKeys.schema()));
        Generated.assertCurrent(Path.of("docs/config.md"), ConfigKeys.table());
    }
}
