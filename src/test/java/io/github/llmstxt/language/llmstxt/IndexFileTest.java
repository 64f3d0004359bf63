package io.github.llmstxt.language.llmstxt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.language.llmstxt.IndexFile.Item;
import io.github.llmstxt.language.llmstxt.IndexFile.Link;
import io.github.llmstxt.language.llmstxt.IndexFile.Part;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexFileTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
    private static final String SAMPLE = """
            # Acme

            > Sends
            > parcels.

            More *text*.

            ## Docs

            - [A](https://x.example/a): First
              - [B\\-1](<https://x.example/b c> "t") - Second
                line
            * no link, ![i](i.png) https://x.example/bare

            Optional
            --------

            1. **[C][c]**: Third

            [c]: /c_(1)
            """;
    private static final List<String> PIECES = List.of(
            "[",
            "]",
            "(",
            ")",
            "](",
            "![",
            "<",
            ">",
            "`",
            "```",
            "\\",
            "\n",
            "\r\n",
            "\r",
            "\n\n",
            " ",
            "    ",
            "\t",
            "- ",
            "* ",
            "1. ",
            "# ",
            "## ",
            "> ",
            "===",
            "---",
            ":",
            ": ",
            "*",
            "_",
            "a",
            "1",
            "\u00E9",
            "&amp;",
            "&",
            "\"",
            "<b>",
            "<!--",
            "<https://e.example>",
            "<1@e.example>",
            "https://e.example/",
            "[x](y)",
            "[x]: y",
            "\u2028",
            "\0",
            "\uFEFF");

    private static IndexFile parse(String text) {
        return IndexFile.parse(text, "llms.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void readsEveryPartWithItsPlace(String lineBreak) {
        String text = "\uFEFF" + SAMPLE.replace("\n", lineBreak);
        IndexFile file = parse(text);

        assertThat(file.title().orElseThrow().text()).isEqualTo("Acme");
        assertThat(file.summary().orElseThrow().text()).isEqualTo("Sends parcels.");
        assertThat(file.details()).isEqualTo("More *text*.");
        assertThat(file.sections())
                .extracting(Part::name, Part::line, part -> part.items().size())
                .containsExactly(tuple("Docs", 8, 3), tuple("Optional", 15, 1));
        assertThat(file.items())
                .extracting(Item::marker, Item::line, Item::lastLine, Item::isNested)
                .containsExactly(
                        tuple("- ", 10, 12, false),
                        tuple("  - ", 11, 12, true),
                        tuple("* ", 13, 13, false),
                        tuple("1. ", 18, 18, false));
        assertThat(file.entries())
                .containsExactly(
                        new Entry("A", "https://x.example/a", "First"),
                        new Entry("B-1", "https://x.example/b c", "Second line"),
                        new Entry("C", "/c_(1)", "Third"));
        assertThat(file.links())
                .allMatch(link -> text.substring(link.urlStart(), link.urlEnd()).equals(link.url()));
    }

    @Test
    void codeAndCommentsHoldNoStructure() {
        IndexFile file = parse("# A\n\n```\n## B\n- [c](d)\n```\n\n<!--\n- [e](f)\n-->\n\n`[g](h)` [undefined]\n");

        assertThat(file.sections()).isEmpty();
        assertThat(file.links()).isEmpty();
    }

    @Test
    void findsEveryLinkOfAVeryLongParagraphOrLine() {
        String quoted = "> see [a page](https://x.example/a)\r\n".repeat(3000);

        assertThat(parse(quoted).links())
                .hasSize(3000)
                .allMatch(link -> quoted.startsWith(link.url() + ")", link.urlStart()))
                .last()
                .returns(3000, Link::line);
        assertThat(parse("see [a page](https://x.example/a) ".repeat(3000)).links())
                .hasSize(3000);
    }

    @Test
    void namesTheLimitOnNesting() {
        assertThatThrownBy(() -> parse("# A\n" + "> - ".repeat(5000) + "x"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("llms.txt:2: past the nesting limit");
    }

    @Test
    void readsPastAHugeTagTitleOrRule() {
        for (String line : List.of(
                "> 1. <a " + "b=c ".repeat(200_000) + ">",
                "[r]: /u '" + "t ".repeat(200_000) + "'",
                "_ ".repeat(200_000),
                "-".repeat(200_000))) {
            assertThat(parse("# A\n\n" + line + "\n\n- [B](/b)\n").links())
                    .extracting(IndexFile.Link::line)
                    .containsExactly(5);
        }
    }

    @Test
    void namesALineThatTheParserCannotTake() {
        assertThatThrownBy(() -> parse("# A\n\n<a " + "b=] ".repeat(200_000) + ">"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("llms.txt:3: this line is too long");
    }

    @Test
    void anyTextParsesWithPlacesInsideIt() {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            String text = noise(random, 40);
            IndexFile file = parse(text);

            assertThat(file.details()).hasSizeLessThanOrEqualTo(text.length());
            for (Link link : file.links()) {
                assertThat(link.urlStart()).as(text).isBetween(1, link.urlEnd());
                assertThat(link.urlEnd()).as(text).isLessThanOrEqualTo(text.length());
            }
            for (Item item : file.items()) {
                assertThat(item.lastLine())
                        .as(text)
                        .isBetween(item.line(), file.lines().count());
            }
        }
    }

    @Test
    void writtenEntriesReadBackTheSameAndForgeNothing() {
        Random random = new Random(2);
        for (int round = 0; round < ROUNDS; round++) {
            List<Entry> written = Stream.generate(() -> new Entry(
                            noise(random, 6),
                            "https://x.example/" + noise(random, 3).replace("&amp;", ""),
                            noise(random, 10)))
                    .limit(3)
                    .toList();
            String text = "# T\n\n## S\n\n"
                    + written.stream().map(entry -> entry.toLine() + "\n").collect(Collectors.joining());
            IndexFile file = parse(text);

            assertThat(file.entries())
                    .as(text)
                    .isEqualTo(written.stream().map(IndexFileTest::normalised).toList());
            assertThat(file.links()).as(text).hasSize(3);
            assertThat(file.items()).as(text).hasSize(3);
            assertThat(file.blocks()).as(text).hasSize(3);
        }
    }

    private static Entry normalised(Entry entry) {
        return new Entry(
                InlineText.oneLine(entry.title()).replace('[', '(').replace(']', ')'),
                Urls.escapeForMarkdown(entry.url()),
                InlineText.oneLine(entry.description()));
    }

    private static String noise(Random random, int mostPieces) {
        return random.ints(random.nextInt(mostPieces + 1), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
