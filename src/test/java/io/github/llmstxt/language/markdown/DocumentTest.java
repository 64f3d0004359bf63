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
            Sends parcels abroad, e.g. Chile. More.                          | Sends parcels abroad, e.g. Chile.
            Needs Node.js 18.2 or newer. npm is optional.                    | Needs Node.js 18.2 or newer.
            Made by J. Smith vs. the rest (see it. Really). More.            | Made by J. Smith vs. the rest (see it. Really).
            Reads files, URLs, etc. and prints them. More.                   | Reads files, URLs, etc. and prints them.
            Welcome! This guide shows how. More.                             | Welcome! This guide shows how.
            Upgrading from version 28? This guide helps. More.               | Upgrading from version 28? This guide helps.
            It says "all is well." Then it stops.                            | It says "all is well."
            这是一个用来发送包裹的工具。第二句。                                   | 这是一个用来发送包裹的工具。
            यह उपकरण पार्सल भेजता है। दूसरा वाक्य।                                    | यह उपकरण पार्सल भेजता है।
            Es sendet Pakete, z. B. nach Chile. Mehr.                        | Es sendet Pakete, z. B. nach Chile.
            [![CI](u)](v)¶[Docs](u) · [Chat](v)¶Sends parcels.               | Sends parcels.
            > [!NOTE] Old.¶- An item.¶## Start¶**Linux**¶Sends parcels.      | Sends parcels.
            Added in: v7.1.0¶Note: this is beta.¶Sends parcels.              | Sends parcels.
            To install the tool, run:¶    make¶Then restart it.              | To install the tool, run: make
            It runs on:¶- Linux¶- macOS¶More text here.                      | It runs on: Linux, macOS
            It does many things, such as:¶- It sends parcels.                | It does many things.
            Before you start, you will need:¶- A parcel to send.             | Before you start, you will need…
            A tool for parcels¶Sends parcels anywhere.                       | Sends parcels anywhere.
            """)
    void picksTheFirstSentence(String markdown, String sentence) {
        assertThat(Document.of(markdown.replace("¶", "\n\n")).firstSentence()).contains(sentence);
    }

    @Test
    void cutsALongSentenceAtAClauseOrAWord() {
        String clause = "word ".repeat(30) + "end";
        assertThat(Document.of(clause + ", " + clause + ".").firstSentence()).contains(clause + "…");
        assertThat(Document.of("lengthy ".repeat(60)).firstSentence().orElseThrow())
                .endsWith(" lengthy…");
        assertThat(Document.of("```\ncode\n```").firstSentence()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            > [!NOTE]\\n> This page has\\n> moved away. Go there.     # This page has moved away.
            > [!TIP]\\n> **Title**\\n>\\n> Use the new client.        # Use the new client.
            - [Redis](u): A store.\\n- Queues.\\n  - `x`              # Covers: Redis; Queues; x
            1. Open the console and log in.                          # Open the console and log in.
            | Plan | Price |\\n|---|---|\\n| Free | 0 |               # Covers: Plan; Free
            ---                                                      #
            """)
    void givesTheGistOfAPageWithNoParagraph(String body, @Nullable String gist) {
        Document document = Document.of(body.replace("\\n", "\n"));

        assertThat(document.firstSentence()).isEmpty();
        assertThat(document.gist()).isEqualTo(Optional.ofNullable(gist));
    }
}
