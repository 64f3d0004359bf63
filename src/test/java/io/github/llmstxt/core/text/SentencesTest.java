package io.github.llmstxt.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentencesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Short.                                  | 20 | Short.
            First sentence here. Second one follows | 30 | First sentence here.
            Use ports, e.g. Brest and many others   | 26 | Use ports, e.g. Brest and…
            Alpha beta, gamma delta                 | 14 | Alpha beta…
            潮汐表を表示します。港を選んでください  | 14 | 潮汐表を表示します。
            Unbreakable                             | 5  | ''
            """)
    void neverCutsAWord(String text, int limit, String expected) {
        assertThat(Sentences.shorten(text, limit)).isEqualTo(expected);
    }
}
