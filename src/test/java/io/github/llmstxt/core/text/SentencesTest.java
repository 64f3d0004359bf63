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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            Sends parcels abroad, e.g. Chile. More.                          | Sends parcels abroad, e.g. Chile.
            Needs Node.js 18.2 or newer. npm is optional.                    | Needs Node.js 18.2 or newer.
            Made by J. Smith vs. the rest (see it. Really). More.            | Made by J. Smith vs. the rest (see it. Really).
            Reads files, URLs, etc. and prints them. More.                   | Reads files, URLs, etc. and prints them.
            It says "all is well." Then it stops.                            | It says "all is well."
            这是一个用来发送包裹的工具。第二句。                                   | 这是一个用来发送包裹的工具。
            यह उपकरण पार्सल भेजता है। दूसरा वाक्य।                                    | यह उपकरण पार्सल भेजता है।
            Es sendet Pakete, z. B. nach Chile. Mehr.                        | Es sendet Pakete, z. B. nach Chile.
            """)
    void findsWhereASentenceEnds(String text, String first) {
        assertThat(Sentences.split(text)).hasSize(2).first().isEqualTo(first);
    }
}
