package io.github.llmstxt.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
    private static SourceFile parse(String text) {
        return SourceFile.parse(RepoPath.of("a.md"), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\ntitle: T\n---\nBody",
                "\n \n--- \ntitle: T\n---  \nBody",
                "---\ntitle: T\n...\nBody",
                "+++\ntitle = 'T'\n+++\nBody",
                "---json\n{\"title\": \"T\"}\n---\nBody",
                "{\n\"title\": \"T\"\n}\nBody"
            })
    void readsEachFormOfFrontMatter(String text) {
        SourceFile file = parse(text);

        assertThat(file.frontMatter().get("title").text()).contains("T");
        assertThat(file.body().strip()).isEqualTo("Body");
        assertThat(text.lines().skip(file.bodyLine() - 1L).collect(Collectors.joining("\n")))
                .endsWith(file.body());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Body",
                "---\nJust prose.\n---\nBody",
                "---\n\nBody",
                "{/* note */}\n",
                "{\"a\": 1, ...} is the reply",
                "{\"a\": 1} is the reply"
            })
    void keepsTextThatIsNoFrontMatter(String text) {
        assertThat(parse(text)).returns(text, SourceFile::body).returns(Data.ABSENT, SourceFile::frontMatter);
    }

    @Test
    void emptyFrontMatterIsStillFrontMatter() {
        assertThat(parse("---\n---\nBody").frontMatter().isMapping()).isTrue();
    }

    @Test
    void brokenFrontMatterNamesItsLineAndTheFix() {
        assertThatThrownBy(() -> parse("---\nid: a\ntitle: One: two\n---\n"))
                .hasMessageContainingAll("a.md:3:", "quote");
        assertThatThrownBy(() -> parse("---\ntitle: T\n\nBody")).hasMessageContainingAll("a.md:1:", "never closed");
    }

    @Test
    void onlyAPageThatIsAllSettingsForItsLayoutMayGoUnclosed() {
        assertThat(parse("---\nlayout: home\n\nhero:\n  name: A\n")
                        .frontMatter()
                        .get("hero")
                        .get("name")
                        .text())
                .contains("A");
        assertThatThrownBy(() -> parse("---\nlayout: home\n\n# Title\n")).hasMessageContaining("never closed");
        assertThatThrownBy(() -> parse("---\nlayout: home\n\nText.\n")).hasMessageContaining("never closed");
    }

    @Test
    void anyTextIsReadOrRefusedCleanly() {
        Random random = new Random(11);
        String[] pieces = {
            "---\n", "+++\n", "...", "a: ", "b = ", "\"", "'", "[", "]", "{", "}", "\n", " ", "\t", "&x ", "*x", "!!",
            "1", "\\", "\0", "{\"a\":"
        };
        for (int i = 0; i < 3000; i++) {
            String text = pieces[random.nextInt(2)]
                    + random.ints(12, 0, pieces.length).mapToObj(n -> pieces[n]).collect(Collectors.joining());
            try {
                assertThat(text).endsWith(parse(text).body());
            } catch (InputException refused) {
                assertThat(refused).hasMessageStartingWith("a.md:");
            }
        }
    }
}
