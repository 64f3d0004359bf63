package io.github.llmstxt.check.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FullTextChecksTest {
    private static final String PAGE = "# A\n\nSource: https://x.example/a\n\n";

    private static List<String> check(String text) {
        return FullTextChecks.run("llms-full.txt", text).stream()
                .map(finding -> finding.rule() + ":" + finding.line())
                .toList();
    }

    @Test
    void anOpenFenceIsFoundWhereItOpens() {
        assertThat(check(PAGE + "```js\nx\n")).containsExactly("unclosed-fence:5");
        assertThat(check(PAGE + "```js\nx\n\n" + PAGE + "```js\ny\n```\n")).containsExactly("unclosed-fence:5");
        assertThat(check(PAGE + "```js\nx\n\n```js\ny\n```\n\n```\n")).containsExactly("unclosed-fence:5");
    }

    @Test
    void thePagesAfterAnOpenFenceAreJudgedToo() {
        assertThat(check(PAGE + "```\n" + PAGE + "<Tabs />\n\n```\n<Icon />\n```\n" + PAGE + "````\n" + PAGE + PAGE))
                .containsExactly("unclosed-fence:5", "leaked-component:10", "unclosed-fence:19");
    }

    @Test
    void fencesThatEndAreFine() {
        assertThat(check(PAGE + "````md\n" + PAGE + "```\n````\n\n> ```\n> ends with its quote\n\n~~~\nx\n~~~"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Tabs groupId=\"os\">", "</TabItem>", "See <Icon/> here", "import Tabs from '@theme/Tabs';", ":::tip",
                        "> !!! note",
                "=== \"Linux\"", "--8<-- \"a.md\"", "{{< ref \"a\" >}}", "{% include a.html %}", ".. note::",
                        "`a` <Icon /> `b"
            })
    void aGeneratorsSyntaxIsALeak(String syntax) {
        assertThat(check(PAGE + "Text.\n" + syntax + "\n\n" + syntax + "\n")).containsExactly("leaked-component:6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```jsx\n<Tabs a=\"b\" />\n```",
                "    <Icon />",
                "Use `<Icon />` or ``a ` \n<Icon />``.",
                "\\<Icon />",
                "Run it on <Your Host> as <USER>, with List<String>.",
                "<details open=\"\"></details>",
                "import duties from Chile"
            })
    void codeAndPlaceholdersAreNone(String text) {
        assertThat(check(PAGE + text + "\n")).isEmpty();
    }

    @Test
    void anErrorPageIsRecognised() {
        assertThat(check("<html><Foo /></html>")).containsExactly("not-an-index:1");
    }

    @Test
    void anyTextGivesFindingsOnItsOwnLines() {
        List<String> pieces = List.of(
                "`", "```", "````", "~~~", "\n", "\n\n", "> ", "- ", "    ", "\\", "<Icon />", ":::a", "a", PAGE);
        Random random = new Random(3);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 2000); round++) {
            String text =
                    random.ints(15, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());

            assertThat(FullTextChecks.run("f", text))
                    .as(text)
                    .allMatch(finding -> finding.line() <= text.lines().count());
        }
    }
}
