package io.github.llmstxt.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.finding.InputException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TomlTest {
    @Test
    void anInlineTableMaySpanLines() {
        Data data = Toml.parse("""
                nav = [ { # it's first
                  "A, {" = [ 'a#b', { b = "\\",}" , }, ],
                  c = '''x
                }'''',
                }, ]
                """, "a.toml", 1);

        Data table = data.get("nav").get(0);
        assertThat(table.get("A, {").get(0).text()).contains("a#b");
        assertThat(table.get("A, {").get(1).get("b").text()).contains("\",}");
        assertThat(table.get("c").text()).contains("x\n}'");
    }

    @Test
    void anErrorAfterSuchATableKeepsItsLine() {
        assertThatThrownBy(() -> Toml.parse("a = {\n b = 1,\n}\nc = = 2\n", "a.toml", 1))
                .hasMessageStartingWith("a.toml:4: invalid TOML");
    }

    @Test
    void anyTextIsReadOrRefused() {
        String[] pieces = {"a", "b = ", "{", "}", "[", "]", ",", "\n", " ", "#", "\"", "'", "'''", "\"\"\"", "\\", "1"};
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("rounds", 3000); round++) {
            StringBuilder text = new StringBuilder("a = ");
            random.ints(random.nextInt(12), 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            try {
                assertThat(Toml.parse(text.toString(), "a.toml", 1).isMapping()).isTrue();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("invalid TOML");
            }
        }
    }
}
