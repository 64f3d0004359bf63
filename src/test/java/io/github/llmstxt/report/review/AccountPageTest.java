package io.github.llmstxt.report.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.check.drift.Drift.FileDrift;
import io.github.llmstxt.check.drift.Drift.Kind;
import io.github.llmstxt.check.drift.Drift.PageDrift;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.report.Report;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class AccountPageTest {
    private static final AccountPage PAGE = new AccountPage("", "https://git.example/blob/1/");
    private static final List<String> PIECES = List.of(
            "`",
            "``",
            "```",
            "\\",
            "|",
            "<img src=x>",
            "</details>",
            "<!--",
            "@octocat",
            "#12",
            "GH-3",
            "[a](b)",
            "![",
            "](",
            "*",
            "_",
            "~~",
            "&lt;",
            "&#64;me",
            "https://evil.example/",
            "www.evil.example",
            "\n",
            "\r",
            " ",
            "a",
            "# ",
            "> ",
            "😀");

    private static FileDrift file(String path, long before, long after) {
        return new FileDrift(
                RepoPath.of(path),
                before < 0 ? OptionalLong.empty() : OptionalLong.of(before),
                after < 0 ? OptionalLong.empty() : OptionalLong.of(after));
    }

    @Test
    void laysOutEveryKindOfChange() {
        Drift drift = new Drift(
                List.of(
                        file(FileNames.MANIFEST, 10, 20),
                        file("llms.txt", 4000, 3900),
                        file("llms-full.txt", -1, 8000),
                        file("llms-small.txt", 50, -1),
                        file("a.md", 10, 30),
                        file("b.md", -1, 10)),
                List.of(
                        new PageDrift(Kind.CHANGED, "C", "c.md", "", ""),
                        new PageDrift(Kind.ADDED, "A", "https://x.example/a/", "", ""),
                        new PageDrift(
                                Kind.MOVED, "M", "https://x.example/n", "https://x.example/m", "https://x.example/n"),
                        new PageDrift(Kind.MOVED, "H", "h", "https://x.example/h", "https://y.example/h"),
                        new PageDrift(Kind.RETITLED, "New", "t.md", "Old", "New"),
                        new PageDrift(Kind.REDESCRIBED, "D", "d.md", "Was.", "Is.")));
        List<Finding> findings = List.of(
                SourceRule.NOT_SERVED.at("llms-full.txt", 1, "Serve it."),
                SourceRule.BROKEN_LINK.at("docs/a b.md", 3, "No `x.md` at https://x.example/x."));

        assertThat(PAGE.body(Account.of(AccountPage.tally(drift), new Report(findings, drift))))
                .isEqualTo("""
                        ### llms.txt: 1 page added, 2 moved, 1 retitled, 1 redescribed, 1 changed

                        | Change | Page |
                        |:--|:--|
                        | Added | [A](https://x.example/a/) `/a/` |
                        | Moved | [M](https://x.example/n) `/m` → `/n` |
                        | Moved | H `https://x.example/h` → `https://y.example/h` |
                        | Retitled | New, was “Old” |
                        | Redescribed | D: Is. |
                        | Changed | C |

                        - **Warning** in [`docs/a b.md:3`](https://git.example/blob/1/docs/a%20b.md?plain=1#L3): \
                        No `x.md` at `https://x.example/x`. <sub>broken-link</sub>
                        - **Note** in `llms-full.txt:1`: Serve it. <sub>not-served</sub>

                        | File | Characters | Change | Tokens, about |
                        |:--|--:|--:|--:|
                        | `llms.txt` | 4,000 → 3,900 | -100 | 975 |
                        | `llms-full.txt` | 8,000 | new | 2,000 |
                        | `llms-small.txt` | 50 → 0 | deleted | 0 |
                        | 2 Markdown files | 10 → 40 | +30 | 10 |
                        """);
    }

    @Test
    void staysWithinGitHubsLimitsWithEveryFoldClosed() {
        Account account = account(() -> "<文>".repeat(300), 600);

        String body = PAGE.body(account);

        assertThat(body.length()).isBetween(10_000, AccountPage.BODY_CHARACTERS);
        assertThat(body).contains("not shown here");
        assertThat(body.split("<details>", -1)).hasSameSizeAs(body.split("</details>", -1));
        assertThat(PAGE.summary(account).getBytes(UTF_8).length).isBetween(body.length(), 1 << 20);
    }

    @Test
    void aSuggestionIsExactInAFenceThatItCannotClose() {
        String line = "- [@a](https://x.example/): Use ```` fences.";

        assertThat(AccountPage.inline(
                        SourceRule.BROKEN_LINK.at("llms.txt", 1, "Wrong.").suggesting(line)))
                .endsWith("\n\n`````suggestion\n" + line + "\n`````");
    }

    /** Whatever the text, a CommonMark parser sees the same structure as for plain words, and nobody is notified. */
    @Test
    void noTextChangesTheStructure() {
        Random random = new Random(4);
        Supplier<String> noise = () -> random.ints(random.nextInt(8), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining("", "x", "x"));
        List<String> expected = structure(render(PAGE.body(account(() -> "x", 7))));

        for (int round = 0; round < Integer.getInteger("rounds", 60); round++) {
            String markdown = PAGE.body(account(noise, 7));
            Element html = render(markdown);

            assertThat(structure(html)).as(markdown).isEqualTo(expected);
            assertThat(html.wholeText()).as(markdown).doesNotContainPattern("@\\w|#\\d|GH-\\d");
            assertThat(markdown.lines()
                            .takeWhile(line -> !line.endsWith("```diff"))
                            .filter(line -> line.startsWith("| ")))
                    .allMatch(row -> List.of(3, 5).contains(row.split("\\|", -1).length - 1));
        }
    }

    private static Element render(String markdown) {
        return Jsoup.parse(HtmlRenderer.builder()
                        .build()
                        .render(Parser.builder().build().parse(markdown)))
                .body();
    }

    private static List<String> structure(Element html) {
        return html.select("*").stream()
                .map(Element::tagName)
                .filter(tag -> !tag.equals("code"))
                .toList();
    }

    private static Account account(Supplier<String> text, int size) {
        List<PageDrift> pages = IntStream.range(0, size)
                .mapToObj(i -> new PageDrift(
                        Kind.values()[i % Kind.values().length],
                        text.get(),
                        "https://x.example/" + text.get(),
                        text.get(),
                        text.get()))
                .toList();
        List<Finding> findings = IntStream.range(0, size)
                .mapToObj(i -> SourceRule.BROKEN_LINK.at(text.get(), 1, text.get() + i))
                .toList();
        Report report = new Report(findings, new Drift(List.of(file(text.get(), 1, 2)), pages));
        String diff = Stream.generate(text).limit(size).collect(Collectors.joining("\n"));
        return new Account(text.get(), List.of(Notice.warning(text.get())), report, report, diff);
    }
}
