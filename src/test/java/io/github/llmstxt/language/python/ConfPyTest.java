package io.github.llmstxt.language.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.finding.InputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfPyTest {
    private static Data read(String source) {
        return ConfPy.read(source, "conf.py", Map.of("STAGE", "live"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            x = u'a' "b"  # 'c' => ab
            x = r'a\\n' + '\\x41\\u0042' => a\\nAB
            a = 'p'¶x = f'{a}/{{b}}' => p/{b}
            x = '%s-%d%%' % ('a', 1) => a-1%
            x = '{}{b}'.format('a', b='c') => ac
            x = y = 'a' => a
            import os; y = 'a'; x = y; => a
            x: str = ('a'¶  'b') => ab
            x = os.environ.get('UNSET', 'a') => a
            x = os.getenv('STAGE') or 'a' => live
            x = 'a' if 'CI' in os.environ else 'b' => b
            d = dict(k='a')¶d['j'] = 'b'¶x = d['k'] + d.get('j') => ab
            x = 'a'¶if os.getenv('CI'):¶  x = 'b'¶elif os.getenv('STAGE') == 'live':¶  x = 'c'¶else:¶  x = 'd' => c
            try:¶  x = 'a'¶except E:¶  x = 'b' => a
            x = 'a' if 'man' not in tags and tags.has('html') else 'b' => a
            x = 'a'¶def setup(app):¶  x = 'b' => a
            x = 'a'¶'''¶x = 'b'¶''' => a
            """)
    void evaluates(String source, String value) {
        assertThat(read(source.replace('¶', '\n')).get("x").text()).contains(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = pkg.__version__",
                "x = 'a' * 3",
                "x = f'{y}'",
                "x = 'a'\nif f():\n  x = 'b'",
                "x = [i for i in y][0]",
                "x, y = f()"
            })
    void doesNotGuess(String source) {
        assertThat(read(source).get("x").isUnknown()).isTrue();
    }

    @Test
    void keepsTheKnownItemsOfAList() {
        Data conf = read(
                "x = ['a', f(1, 2)] + other\nx += ('b',)\nx.append('c')\nx.extend([*['d']],)\nif f(): x.append('e')\n");
        assertThat(conf.get("x").texts()).containsExactly("a", "b", "c", "d");
    }

    @Test
    void takesAnExtensionThatMayBeLoadedAsLoaded() {
        assertThat(read("extensions = []\nif f():\n  extensions.extend(('myst_parser',))")
                        .get("extensions")
                        .texts())
                .containsExactly("myst_parser");
    }

    @Test
    void stopsAtItsLimits() {
        assertThatThrownBy(() -> read("x = 'ab'\n" + "x = x + x\n".repeat(60)))
                .hasMessageContaining("evaluation-steps");
        assertThatThrownBy(() -> read("x = " + "[".repeat(5000) + "]".repeat(5000)))
                .hasMessageContaining("nesting");
    }

    @Test
    void anyLaterTextLeavesAnEarlierSettingAlone() {
        List<String> pieces = List.of(
                "x", " = ", "+=", "(", ")", "[", "]", "{", "}", ",", ":", ".", "'a'", "f'{x}'", "'", "\"\"\"", "\\",
                "\n", "\n  ", " if ", " else ", "if ", "not ", " in ", "%", "'%s'", "+", "*", "**", "1", "dict", "get",
                "format", "append", "#", "None");
        Random random = new Random(3);
        for (int run = 0; run < Integer.getInteger("fuzz.pages", 150) * 20; run++) {
            String noise =
                    random.ints(30, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            try {
                assertThat(read("project = 'Acme'\nx" + noise).get("project").text())
                        .as(noise)
                        .contains("Acme");
            } catch (InputException e) {
                assertThat(e).as(noise).hasMessageContaining("never closed");
            }
        }
    }

    @Test
    void anOpenBracketIsAnErrorRatherThanTheLossOfEveryLaterSetting() {
        assertThatThrownBy(() -> read("project = 'A'\nextensions = ['a',\nhtml_baseurl = 'https://x.example'\n"))
                .hasMessageStartingWith("conf.py:2: invalid Python");
    }
}
