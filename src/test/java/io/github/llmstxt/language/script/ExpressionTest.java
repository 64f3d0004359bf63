package io.github.llmstxt.language.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
    @TempDir
    Path folder;

    private PageScope scope() {
        return new Script(Repository.at(folder), RepoPath.ROOT, Map.of("SET", "yes"))
                .scope(RepoPath.of("site/a.mdx"), Map.of());
    }

    /** Each expression, and the JSON that Node prints for it. */
    @ParameterizedTest
    @CsvFileSource(resources = "expressions.txt", delimiterString = " ==> ", quoteCharacter = '\u0001')
    void agreesWithJavaScript(String expression, String json) {
        assertThat(scope().evaluate("JSON.stringify(" + expression + ")", 1).text())
                .contains(json);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "APP_VERSION",
                "new Date().getFullYear()",
                "`v${missing}`",
                "missing ? 1 : 2",
                "missing || 'x'",
                "!missing",
                "require('github-slugger').slug('A b')",
                "require('pkg').version",
                "[1, missing].join()",
                "Math.random()",
                "a b",
                "(() => { if (missing) return 1; return 2 })()",
                "(() => { let a = 1; if (missing) a = 2; return a })()",
                "(() => { let a = 1; missing && (a = 2); return a })()",
                "(() => { let a = 0; for (const x of missing) a++; return a })()",
                "(() => { let a = 0; while (true) { a++; if (missing) break } return a })()",
                "(function f(n) { return missing ? f(n) : 0 })(1)",
                "({...missing}).a",
                "(() => { try { if (missing) throw 1; return 1 } catch { return 2 } })()",
                "require('fs').readFileSync('/etc/passwd')",
                "require('../../outside.json')"
            })
    void leavesUnknownWhatOnlyRunningWouldTell(String expression) {
        assertThat(scope().evaluate(expression, 1).isUnknown()).isTrue();
    }

    @Test
    void keepsWhatIsKnownBesideWhatIsNot() {
        Data value = scope().evaluate("{a: missing(), b: [1, ...missing, missing ? 'x' : 'x'], ...missing}", 1);

        assertThat(value.get("a").isUnknown()).isTrue();
        assertThat(value.get("b").texts()).containsExactly("1", "x");
        assertThat(value.get(Script.OTHER_KEYS).isUnknown()).isTrue();
    }

    @Test
    void rendersJsxWithThePagesOwnComponents() {
        PageScope scope = scope();
        scope.run("""
                import Tabs, {Tab as Item} from '@theme/Tabs'
                export const Bold = ({children}) => <b title="it's">
                    {children}, don't {/* note */}
                  </b>
                export const names = ['a<', 'b']""", 3);

        Data markup = scope.evaluate("<>{names.map(name => <Item n={1} on><Bold>{name}</Bold></Item>)}</>", 9);

        assertThat(markup)
                .isInstanceOfSatisfying(
                        Data.Tagged.class, tagged -> assertThat(tagged.name()).isEqualTo(Script.JSX));
        assertThat(markup.text().orElseThrow())
                .startsWith("<Item n=\"1\" on><b title=\"it's\">a&lt;, don't </b></Item><Item");
        assertThat(scope.imports()).containsEntry("Item", new PageScope.Import("@theme/Tabs", "Tab", 3));
        assertThat(scope.declarations().entries()).containsOnlyKeys("Bold", "names");
    }

    @Test
    void proseIsNoScript() {
        assertThat(scope().run("import the file, then export it.", 1)).isFalse();
        assertThat(scope().evaluate("/* a comment */", 1).isAbsent()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(() => { while (true) {} })()",
                "(() => { let s = 'x'; for (;;) s += s })()",
                "(() => { let a = [1]; for (;;) a = [...a, ...a] })()",
                "(() => { let a = [1]; for (let i = 0; i < 99; i++) a = [a, a]; return a })()",
                "'x'.repeat(2e9)",
                "Array(2e9)",
                "[...'x'.repeat(3e7)]",
                "/(.*a){30}b/.test('a'.repeat(60))"
            })
    void stopsAtTheLimitOnSteps(String expression) {
        assertThatThrownBy(() -> scope().evaluate(expression, 7))
                .hasMessageContainingAll("site/a.mdx:7", "evaluation-steps");
    }

    @Test
    void stopsAtTheLimitOnNesting() {
        List<String> deep =
                new ArrayList<>(List.of("(() => { const f = () => f(); return f() })()", "a" + ".b".repeat(9999)));
        Stream.of("(", "[", "!", "{a:", "a=>", "<a>", "`${", "new ", "1**", "A<")
                .forEach(opener -> deep.add(opener.repeat(9999)));

        Parallel.map(
                deep,
                text -> assertThatThrownBy(() -> scope().evaluate(text, 1)).hasMessageContaining("nesting"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "['1.9.0', '1.10.0'].sort(require('semver').rcompare)[0]",
                "(url => { url.pathname = '/docs/'; return url.href })(new URL('https://x.example'))"
            })
    void takesNoValueForKnownThatUnknownCodeHasChanged(String expression) {
        assertThat(scope().evaluate(expression, 1).isUnknown()).isTrue();
    }
}
