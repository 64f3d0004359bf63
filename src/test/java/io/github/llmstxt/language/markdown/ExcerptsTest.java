package io.github.llmstxt.language.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.source.RepoPath;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each word of a text is one line of a file. */
class ExcerptsTest {
    private static final Pattern MARK = Pattern.compile("<(?<end>/)?(?<name>\\w*)>");

    private static Passage file(String words) {
        return Passage.of(words.replace(' ', '\n'), RepoPath.of("a.txt"), 1);
    }

    private static String words(Passage excerpt) {
        return excerpt.text().strip().replace('\n', ' ');
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            2 => b
            2:3 => b c
            :2,4: => a b d
            4,1 => d a
            -2: => c d
            0:99 => a b c d
            9 => ''
            x => ''
            """)
    void cutsRanges(String ranges, String expected) {
        assertThat(words(Excerpts.lines(file("a b c d"), ranges))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            a <x> b </x> c <x> d </> e => b | d
            <x> a <y> b </> c </> d => a <y> b </> c
            <y> a <x> b </y> c </x> d => b </y> c
            <x> a <y> b </x> c </y> => a <y> b
            a <x> b => b
            <y> a </y> => ''
            """)
    void cutsRegions(String text, String expected) {
        assertThat(Excerpts.regions(file(text), MARK, "x").stream()
                        .map(ExcerptsTest::words)
                        .collect(Collectors.joining(" | ")))
                .isEqualTo(expected);
    }

    @Test
    void aLineKeepsItsPlace() {
        assertThat(Excerpts.lines(file("a b c d"), "1,4").placeOfLine(1).line()).isEqualTo(4);
        assertThat(Excerpts.regions(file("a <x> b"), MARK, "x").get(0).place().line())
                .isEqualTo(3);
    }

    @Test
    void repeatedRangesStopAtTheLimit() {
        assertThatThrownBy(() -> Excerpts.lines(file("a".repeat(100_000)), "1,".repeat(400) + "1"))
                .hasMessageContainingAll("a.txt", "include-expansion");
    }
}
