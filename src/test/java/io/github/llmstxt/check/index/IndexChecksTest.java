package io.github.llmstxt.check.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Rule;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.language.llmstxt.IndexFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IndexChecksTest {
    private static final String HEAD = "# Acme\n\n> Ships parcels.\n\n";
    private static final String ENTRY = "- [A](https://x.example/a): How to start.\n";
    /** Seven lines, so that what a case adds is on line 8. */
    private static final String GOOD = HEAD + "## Docs\n\n" + ENTRY;

    private static List<Finding> check(String text) {
        return IndexChecks.run(
                new IndexSubject("llms.txt", IndexFile.parse(text, "llms.txt"), 1000, Surroundings.UNKNOWN));
    }

    private static String item(String rest) {
        return GOOD + "- [B](https://x.example/b" + rest + "\n";
    }

    /** The rule, the line where it fires, a text with the fault, and one that comes close. */
    static Stream<Arguments> cases() {
        return Stream.of(
                arguments("not-an-index", 1, "<!-- x -->\n<!DOCTYPE html><p>Not found", "<div>Logo</div>\n\n" + GOOD),
                arguments(
                        "not-an-index",
                        1,
                        "# robots\nUser-agent: *\nDisallow: /a\n",
                        GOOD + "\nUser-agent: *\nAllow: /\n"),
                arguments("not-an-index", 1, "{\"error\": 404}", "{braces}\n" + GOOD),
                arguments("not-an-index", 1, "\uFEFF \n", "Not much."),
                arguments("missing-title", 1, "## Docs\n\n" + ENTRY, "\uFEFF\n[r]: https://x.example\n\nAcme\n====\n"),
                arguments("multiple-titles", 8, GOOD + "# More\n", GOOD + "```\n# comment\n```\n"),
                arguments("missing-summary", 1, "# Acme\n\nText.\n\n> Late.\n", "# Acme\n> Close.\n"),
                arguments("deep-heading", 8, GOOD + "### Deep\n", GOOD + "###Not one\n"),
                arguments("duplicate-section", 8, GOOD + "## Docs\n", GOOD + "## Docs (2)\n"),
                arguments("empty-section", 8, GOOD + "## More\n", GOOD + "## More\n### Part\n"),
                arguments("text-in-section", 9, GOOD + "\nProse.\n\nMore.\n", HEAD + "Prose.\n\n## Docs\n\n" + ENTRY),
                arguments("no-links", 1, HEAD + ENTRY, GOOD + "- Text\n"),
                arguments(
                        "item-without-link",
                        8,
                        GOOD + "- Group\n  - [B](https://x.example/b)\n",
                        HEAD + "- Note\n\n## Docs\n\n- <https://x.example>\n"),
                arguments("item-format", 8, item(") - Notes."), item("): Notes - more.")),
                arguments("no-break-space", 8, GOOD + "-\u00A0[B](b)\n", GOOD + "```\n-\u00A0a\n```\n- a\u00A0b\n"),
                arguments(
                        "html-in-index", 8, item("): <b>Fast</b> and <i>safe</i>."), item("): `<b>x</b>` at /<slug>.")),
                arguments("html-in-index", 8, item("): One.<br>Two."), item("): \\<br> <!-- <b>x</b> -->")),
                arguments(
                        "html-in-index",
                        9,
                        GOOD + "\n<p align=center>\n<img src=a>\n</p>\n",
                        GOOD + "- [<input type=file>](b)\n"),
                arguments(
                        "index-too-large", 8, item("): " + "x".repeat(1000)), item("): " + "\uD83D\uDCE6".repeat(800))),
                arguments("invalid-link", 8, GOOD + "- [B](https:///b)\n", GOOD + "- [B](mailto:b@x.example)\n"),
                arguments(
                        "duplicate-url",
                        8,
                        GOOD + "- [B](https://x.example/%61)\n",
                        GOOD + "- [B](https://x.example/a#b) ![](https://x.example/a)\n"),
                arguments("duplicate-page", 8, GOOD + "- [B](https://x.example/a/)\n", GOOD + ENTRY),
                arguments("relative-link", 8, GOOD + "- [B](/b)\n", GOOD + "- [B](#docs)\n"),
                arguments("link-with-query", 8, item("?page=2)"), item("#why?)")),
                arguments(
                        "non-canonical-link",
                        8,
                        GOOD + "- [B](http://x.example/b)\n",
                        GOOD + "- [B](http://old.example/b)\n"),
                arguments("missing-description", 8, item("):"), item("): Notes.")),
                arguments("truncated-description", 8, item("): It starts to [\u2026]"), item("): Wait... then go.")),
                arguments("long-description", 8, item("): " + "x".repeat(401)), item("): " + "x".repeat(400))),
                arguments("description-repeats-title", 8, item("): b."), item("): B and more.")),
                arguments("meaningless-description", 8, item("): General info about parcels."), item("): b.")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void firesOnItsFaultAlone(String rule, int line, String faulty, String sound) {
        assertThat(check(faulty))
                .filteredOn(finding -> finding.rule().equals(rule))
                .extracting(Finding::line)
                .containsExactly(line);
        assertThat(check(sound)).extracting(Finding::rule).doesNotContain(rule);
    }

    @Test
    void everyRuleHasACase() {
        assertThat(cases().map(arguments -> arguments.get()[0]).distinct())
                .containsExactlyElementsOf(
                        IndexChecks.ALL.stream().map(Rule::id).toList());
    }

    @Test
    void aGoodIndexHasNoFindings() {
        assertThat(check(GOOD)).isEmpty();
    }

    @Test
    void anotherKindOfFileGetsNoAdviceOnItsDetails() {
        assertThat(check("<html>\n\n- x\n\n### y"))
                .extracting(Finding::rule)
                .containsExactly("missing-title", "not-an-index");
    }

    @Test
    void aTitleThatOnlyComesLateIsNoError() {
        assertThat(check("Made by a plugin.\n\n" + GOOD)).singleElement().returns(Severity.WARNING, Finding::severity);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            item-without-link  | - Guide: https://x.example/g - Notes.         | - [Guide](https://x.example/g): Notes.
            item-without-link  | - https://x.example/g                         | - [https://x.example/g](https://x.example/g)
            item-without-link  | - [G](https://x.example/a b): Notes.          | - [G](https://x.example/a%20b): Notes.
            item-without-link  | - See https://x.example/g for more            |
            item-format        | * [G](https://x.example/g) - Notes.           | - [G](https://x.example/g): Notes.
            link-with-query    | - [G](https://x.example/g?utm_source=a&v=2#t) | - [G](https://x.example/g?v=2#t)
            link-with-query    | - [G](https://x.example/g?v=2)                |
            non-canonical-link | - [G](http://x.example/g): Notes.             | - [G](https://x.example/g): Notes.
            duplicate-url      | - [A](https://x.example/a): How to start.     | ''
            duplicate-url      | - [A](https://x.example/a): Other words.      |
            deep-heading       | '#### Part'                                   | '## Part'
            """)
    void suggestsALineWhereTheFixIsKnown(String rule, String line, String suggestion) {
        assertThat(check(GOOD + line + "\n"))
                .filteredOn(finding -> finding.rule().equals(rule))
                .extracting(Finding::suggestion)
                .containsExactly(Optional.ofNullable(suggestion));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://x.example/b     | http://WWW.x.example:80/b/index.html | true
            https://x.example/b/    | https://x.example/b.md               | true
            https://x.example/b     | https://x.example/b?utm_source=c     | true
            https://x.example       | https://x.example/index.html.md      | true
            https://x.example/b     | /b/                                  | true
            docs/b.md               | ./docs/b.md                          | true
            docs/b.md               | docs/b/index.md                      | false
            https://x.example/b     | https://x.example/b/#part            | false
            https://x.example/b?v=1 | https://x.example/b?v=2              | false
            https://x.example/b     | https://x.example/B                  | false
            https://x.example/b     | https://y.example/b                  | false
            """)
    void formsOfOneUrlAreOnePage(String first, String second, boolean isSame) {
        String text = GOOD + "- [B](" + first + ") ([Markdown](https://x.example/a.md))\n- [C](" + second + ")\n";
        assertThat(check(text).stream().filter(finding -> finding.rule().equals("duplicate-page")))
                .hasSize(isSame ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Webhooks | This page contains information about webhooks.     | true
            Webhook  | Learn more about Webhooks                          | true
            Webhooks | Everything you need to know.                       | true
            Webhooks | TODO                                               | true
            Webhooks | Lorem ipsum dolor sit amet.                        | true
            Webhooks | Learn how to verify webhooks.                      | false
            Webhooks | General information about retries and signatures.  | false
            Webhooks | Webhooks reference.                                | false
            RFC 7: Retries for webhooks | Retries for webhooks            | false
            https://x.example/go | Go documentation                          | false
            Lists    | Todo lists with due dates.                         | false
            Webhooks | Firmas y reintentos.                               | false
            """)
    void aDescriptionNeedsAWordOfItsOwn(String title, String description, boolean isVague) {
        assertThat(check(GOOD + "- [" + title + "](https://x.example/b): " + description + "\n"))
                .extracting(Finding::rule)
                .isEqualTo(isVague ? List.of("meaningless-description") : List.of());
    }
}
