package io.github.llmstxt.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.md          | a.md          | true
            *.md          | x/a.md        | false
            **/*.md       | a.md          | true
            **/*.md       | x/y/a.md      | true
            **/a.md       | xa.md         | false
            x/**          | x/y/a.md      | true
            x/**/a.md     | x/a.md        | true
            x/*/a.md      | x/y/z/a.md    | false
            a?.md         | ab.md         | true
            a?b           | a/b           | false
            *.{md,mdx}    | a.mdx         | true
            {a,{b,c}d}.md | cd.md         | true
            [a-c].md      | b.md          | true
            [!a-c].md     | b.md          | false
            \\*.md        | *.md          | true
            \\*.md        | a.md          | false
            [.md          | [.md          | true
            ./a.md        | a.md          | true
            """)
    void matches(String pattern, String path, boolean expected) {
        assertThat(Glob.of(pattern).matches(path)).isEqualTo(expected);
    }

    @Test
    void fnmatchLetsAStarCrossFolders() {
        assertThat(Glob.fnmatch("s/*.md").matches("s/x/b.md")).isTrue();
    }

    @Test
    void aPatternThatWouldMakeABacktrackerExplodeIsAnswered() {
        assertThat(Glob.of("*a".repeat(60) + "b").matches("a".repeat(300))).isFalse();
    }

    @Test
    void refusesAnExplosionOfAlternatives() {
        assertThatThrownBy(() -> Glob.of("{a,b}".repeat(40))).hasMessageContaining("alternatives");
    }

    @Test
    void agreesWithTheJdkOnRandomPatterns() {
        Random random = new Random(7);
        String[] tokens = {"a", "b", "/a", "/b", "*a", "?", "[ab]", "{a,bb}", "/*b"};
        for (int i = 0; i < 3000; i++) {
            String pattern = "a" + pick(random, tokens, 4);
            String path = "a" + pick(random, new String[] {"a", "b", "/a", "/b"}, 5);
            assertThat(Glob.of(pattern).matches(path))
                    .as("%s on %s", pattern, path)
                    .isEqualTo(FileSystems.getDefault()
                            .getPathMatcher("glob:" + pattern)
                            .matches(Path.of(path)));
        }
    }

    private static String pick(Random random, String[] tokens, int most) {
        return random.ints(random.nextInt(most), 0, tokens.length)
                .mapToObj(i -> tokens[i])
                .collect(Collectors.joining());
    }
}
