package io.github.llmstxt.language.python.docstring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.language.python.docstring.Section.Item;
import io.github.llmstxt.language.python.docstring.Section.Listing;
import io.github.llmstxt.language.python.docstring.Section.Prose;
import io.github.llmstxt.language.python.docstring.Section.Titled;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DocstringStyleTest {
    private static List<Section> parse(DocstringStyle style, String text) {
        return DocstringStyle.parse(text, 1, List.of(style));
    }

    @Test
    void readsGooglesStyle() {
        assertThat(parse(DocstringStyle.GOOGLE, """
                Ship it.

                Args:
                    to (dict[str, int], optional): Where: exactly.
                        And when.
                    **rest: More.

                Returns:
                    What the van says at the end: a receipt
                    with a date.

                Raises:
                    :exc:`Lost`: If lost.

                Unknown:
                    Stays.
                """))
                .containsExactly(
                        new Prose("Ship it.", 1),
                        new Listing(
                                Topic.PARAMETERS,
                                List.of(
                                        new Item("to", "dict[str, int], optional", "Where: exactly.\nAnd when.", 4),
                                        new Item("**rest", "", "More.", 6))),
                        new Listing(
                                Topic.RETURNS,
                                List.of(new Item("", "", "What the van says at the end: a receipt\nwith a date.", 9))),
                        new Listing(Topic.RAISES, List.of(new Item("", ":exc:`Lost`", "If lost.", 13))),
                        new Prose("Unknown:\n    Stays.", 15));
    }

    @Test
    void leavesMarkdownsCodeAlone() {
        String text = "```yaml\nArgs:\n    a: b\n```\n\nExample:\n\n    code()";
        assertThat(parse(DocstringStyle.GOOGLE_WITH_NOTICES, text + "\n\nTip: Faster\n    Pack it."))
                .containsExactly(new Prose(text, 1), new Titled("Tip: Faster", "Pack it.", 11));
    }

    @Test
    void readsNumPysStyle() {
        assertThat(parse(DocstringStyle.NUMPY, """
                Parameters
                ----------
                a, b : {'x', 'y'}
                    Two.
                c

                Returns
                -------
                int
                    A count.

                Examples
                --------
                >>> f()

                Other
                -----
                Text.
                """))
                .containsExactly(
                        new Listing(
                                Topic.PARAMETERS,
                                List.of(new Item("a, b", "{'x', 'y'}", "Two.", 4), new Item("c", "", "", 6))),
                        new Listing(Topic.RETURNS, List.of(new Item("", "int", "A count.", 10))),
                        new Titled("Examples", ">>> f()", 14),
                        new Prose("Other\n-----\nText.", 16));
    }

    @Test
    void joinsSphinxsFields() {
        assertThat(parse(
                        DocstringStyle.FIELDS,
                        ":param a: One\n    more.\n:type a: int\n:rtype: str\n:returns: Text.\n:other: Stays."))
                .containsExactly(
                        new Prose(":other: Stays.", 6),
                        new Listing(Topic.PARAMETERS, List.of(new Item("a", "int", "One\nmore.", 1))),
                        new Listing(Topic.RETURNS, List.of(new Item("", "str", "Text.", 4))));
    }

    @Test
    void noStyleLosesAWord() {
        List<String> pieces = List.of(
                "\n",
                "\n\n",
                "\n  ",
                "\n    ",
                "\nArgs:\n  ",
                "\nReturns:\n  ",
                "\nNote:",
                "\nParameters\n---\n",
                "\nNotes\n-----\n",
                "\n:param ",
                "\n:type ",
                "\n:rtype",
                "\n:returns ",
                "\n:raises ",
                ":",
                ": ",
                " : ",
                "::",
                " (",
                ")",
                "`",
                "\n```\n",
                ">>> ",
                ".. ",
                " ",
                "W",
                "W",
                "W");
        Random random = new Random(15);
        for (int run = 0; run < Integer.getInteger("fuzz.pages", 150) * 20; run++) {
            List<String> words = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            random.ints(30, 0, pieces.size()).mapToObj(pieces::get).forEach(piece -> {
                if (piece.equals("W")) {
                    words.add("w" + words.size() + "x");
                }
                text.append(piece.equals("W") ? words.get(words.size() - 1) : piece);
            });
            for (DocstringStyle style : DocstringStyle.values()) {
                String parsed = parse(style, text.toString()).toString();
                assertThat(words).as("%s%n%s", style, text).allMatch(parsed::contains);
            }
        }
    }
}
