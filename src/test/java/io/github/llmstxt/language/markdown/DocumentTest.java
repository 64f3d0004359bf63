package io.github.llmstxt.language.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    private static String body(Document document) {
        return document.body(Document.Replacement.Url::new, "");
    }

    @Test
    void takesTheLeadingH1AsTheTitle() {
        Document document = Document.of("# The `a` *tool* #\n\nText.\n");
        assertThat(document.title()).contains("The a tool");
        assertThat(document.titleMarkdown()).contains("The `a` *tool*");
        assertThat(body(document)).isEqualTo("Text.");
        assertThat(Document.of("Acme\n====\n").title()).contains("Acme");
        assertThat(Document.of("Acme\n====\n").isEmpty()).isTrue();
    }

    @Test
    void findsTheTitleBehindABannerButNotBehindProse() {
        Document banner = Document.of("![Logo](https://x.example/l.png)\n\n# Acme\n\nText.");
        assertThat(banner.title()).contains("Acme");
        assertThat(body(banner)).isEqualTo("![Logo](https://x.example/l.png)\n\nText.");
        assertThat(Document.of("Read this first.\n\n# Part").title()).isEmpty();
    }

    @Test
    void movesFurtherH1sDownWithTheirSubsections() {
        Document document = Document.of("# A\n\n## Kept\n\n# B\n\n## C\n\n```sh\n# comment\n```\n\nD\n===\n");
        assertThat(body(document)).isEqualTo("## Kept\n\n## B\n\n### C\n\n```sh\n# comment\n```\n\n## D");
        assertThat(document.headings()).extracting(Document.Heading::level).containsExactly(2, 2, 3, 2);
    }

    @Test
    void closesAFenceThatIsLeftOpen() {
        assertThat(body(Document.of("~~~~\ncode"))).isEqualTo("~~~~\ncode\n~~~~");
    }

    @Test
    void rewritesLinksAndFootnotesOutsideCode() {
        Document document = Document.of("""
                É [a](u "t") [![i](v)](w)[^n] [^a-z] `[a](u)`

                    [a](u)

                [^n]: See
                    [a](u).""");
        assertThat(document.body(url -> new Document.Replacement.Url(url + ".md"), "p-"))
                .isEqualTo("""
                É [a](u.md "t") [![i](v.md)](w.md)[^p-n] [^a-z] `[a](u)`

                    [a](u)

                [^p-n]: See
                    [a](u.md).""");
    }

    @Test
    void turnsLinksIntoBreadcrumbs() {
        Document document = Document.of("[Resources](u), [this](u), ![i](u)");
        assertThat(document.body(url -> new Document.Replacement.Breadcrumb("Tasks > Resources"), ""))
                .isEqualTo("**Tasks > Resources**, this (**Tasks > Resources**), ![i](u)");
    }

    @Test
    void abridgesAllButCode() {
        Document document = Document.of("""
                > [!TIP]
                > Gone.

                > [!WARNING]
                > Stays.

                [![b](u)](v) Text ![i](u)

                | a    | `b  c` |
                |------|--------|

                ```
                > [!NOTE]


                ![i](u)
                ```""");
        assertThat(body(document.abridged())).isEqualTo("""
                > [!WARNING]
                > Stays.

                Text

                | a | `b  c` |
                |---|---|

                ```
                > [!NOTE]


                ![i](u)
                ```""");
    }

    @Test
    void knowsAListOfLinks() {
        String links = "- [A](u)\n- [B](v)\n- [C](w)\n";
        assertThat(Document.of("# Tags\n\n" + links).isListing()).isTrue();
        assertThat(Document.of(links + "\n" + "Real words. ".repeat(20)).isListing())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            **Bold**, _it_, ~~gone~~ and [a *link*](u "t") | Bold, it, gone and a link
            `a *b* <c>` &amp; &#x41;&copy; \\*             | a *b* <c> & A© *
            snake_case_name, __init__, 2 * 3 * 4, *args    | snake_case_name, __init__, 2 * 3 * 4, *args
            <b>Run</b> <name><br>on List<T> <Icon/>        | Run <name> on List<T>
            ![logo](u) Title[^1] [beta] <https://x.example> | Title [beta] https://x.example
            """)
    void givesPlainText(String markdown, String plain) {
        assertThat(Document.plainText(markdown)).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '´', textBlock = """
            [![CI](u)](v)¶[Docs](u) · [Chat](v)¶Sends parcels. More.    | Sends parcels.
            > [!NOTE] Old.¶- An item.¶## Start¶**Linux**¶Sends parcels. | Sends parcels.
            Added in: v7.1.0¶Note: this is beta.¶Sends parcels.         | Sends parcels.
            Before you start, you will need:¶- A parcel to send.        |
            """)
    void picksTheFirstSentence(String markdown, @Nullable String sentence) {
        assertThat(Document.of(markdown.replace("¶", "\n\n")).firstSentence()).isEqualTo(Optional.ofNullable(sentence));
    }

    @Test
    void givesEachBlockLessItsMarks() {
        Document document = Document.of("""
                ## Use

                Text.

                - Item.

                  Detail.

                > [!TIP]
                > One
                > tip.

                > [!WARNING]
                >
                > Care.

                | a |
                |---|

                > Motto.""");

        assertThat(document.blocks())
                .extracting(block -> block.kind() + " " + block.markdown())
                .containsSubsequence(
                        "HEADING Use",
                        "PARAGRAPH Text.",
                        "ITEM Item.",
                        "DETAIL Detail.",
                        "NOTE One\ntip.",
                        "WARNING Care.",
                        "ROW | a |",
                        "QUOTE Motto.");
    }
}
