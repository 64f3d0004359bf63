package io.github.llmstxt.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class YamlTest {
    private static Data parse(String text) {
        return Yaml.parse(text, "a.yml", 1);
    }

    @Test
    void keepsSpellingsTagsMergesAndLines() {
        Data data = parse("""
                base: &base {a: 1.10, no: no}
                site:
                  <<: *base
                  url: !ENV [URL, fallback]
                  hook: !!python/name:x.y ''
                """);

        assertThat(data.get("site").get("a").text()).contains("1.10");
        assertThat(data.get("site").get("no")).returns(true, Data::isFalse).returns(Optional.of("no"), Data::text);
        assertThat(data.get("site").get("url").texts()).containsExactly("URL", "fallback");
        assertThat(((Data.Tagged) data.get("site").get("hook")).name()).isEqualTo("!!python/name:x.y");
        assertThat(data.get("site").lineOf("url")).isEqualTo(4);
    }

    @Test
    void refusesAnAliasBomb() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            bomb.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }

        assertThatThrownBy(() -> parse(bomb.toString())).hasMessageContaining("yaml-values limit");
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> parse("[".repeat(5000))).hasMessageContaining("nesting limit");
        assertThatThrownBy(() -> parse("&a [*a]")).hasMessageContaining("nesting limit");
        assertThatThrownBy(() -> Json.parse("[".repeat(5000), "a.json", 1)).hasMessageContaining("nesting limit");
    }

    @Test
    void theOtherFormatsNameTheLineOfAnError() {
        assertThatThrownBy(() -> Json.parse("{\n\"a\": 1\n\"b\": 2}", "a.json", 1))
                .hasMessageStartingWith("a.json:3: invalid JSON");
        assertThatThrownBy(() -> Toml.parse("a = 1\nb = \n", "a.toml", 1))
                .hasMessageStartingWith("a.toml:2: invalid TOML");
    }

    @Test
    void aMisalignedItemIsReportedOnItsOwnLineAndAnOpenQuoteWhereItOpens() {
        assertThatThrownBy(() -> parse("name: A\nnav:\n  - a.md\n - b.md\n")).hasMessageStartingWith("a.yml:4:");
        assertThatThrownBy(() -> parse("a: 1\nname: 'A\nb: 2\nc: 3\n")).hasMessageStartingWith("a.yml:2:");
    }

    @Test
    void namesACharacterThatCannotBeSeenAndItsLine() {
        Map.of(
                        "title:\u00A0A\n",
                        1,
                        "title:\u00A0A\nb: c\n",
                        1,
                        "a: b\ntitle:\u00A0A\n\nc: d\n",
                        2,
                        "a: b\ntitle:\u00A0A\n",
                        2)
                .forEach((yaml, line) -> assertThatThrownBy(() -> Yaml.parse(yaml, "a.yml", 1))
                        .hasMessageStartingWith("a.yml:" + line + ":")
                        .hasMessageContaining("no-break space"));
        assertThatThrownBy(() -> Yaml.parse("a: b\n".repeat(500) + "c: \033[0m\n", "a.yml", 1))
                .hasMessageStartingWith("a.yml:501:")
                .hasMessageContaining("U+001B");
        assertThat(parse("title: Note:\u00A0A").get("title").text()).contains("Note:\u00A0A");
    }

    @Test
    void aKeyFromTheEnvironmentTakesItsDefault() {
        assertThat(Yaml.parse("!ENV [NAV_HOME, Home]: index.md", "a.yml", 1)
                        .get("Home")
                        .text())
                .contains("index.md");
    }
}
