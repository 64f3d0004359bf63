package io.github.llmstxt.language.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Example;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class HtmlMarkdownTest {
    private static String convert(String html) {
        return HtmlPage.parse(html, RepoPath.of("a.html")).toMarkdown(link -> link);
    }

    @TestFactory
    Stream<DynamicTest> convertsExamples() {
        return Example.textTests("html.txt", HtmlMarkdownTest::convert);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> convert("<div>".repeat(5000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nesting");
    }

    @Test
    void noStructureLosesAWord() {
        List<String> tags = List.of(
                "div",
                "p",
                "ul",
                "ol",
                "li",
                "table",
                "tr",
                "td",
                "th colspan=2",
                "td rowspan=3",
                "caption",
                "pre",
                "code",
                "b",
                "i",
                "a href=u",
                "h2",
                "dl",
                "dt",
                "dd",
                "blockquote",
                "br",
                "sup",
                "details class=note",
                "summary",
                "div class=admonition",
                "div role=tabpanel",
                "span class=math");
        Random random = new Random(3);
        for (int round = 0; round < 500; round++) {
            StringBuilder html = new StringBuilder();
            List<String> words = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                html.append(random.nextInt(4) == 0 ? "</" : "<")
                        .append(tags.get(random.nextInt(tags.size())))
                        .append('>');
                if (random.nextBoolean()) {
                    words.add("w" + i + "x");
                    html.append("w").append(i).append("x ");
                }
            }
            String markdown = convert(html.toString());
            assertThat(words).as("%s gave %s", html, markdown).allMatch(markdown::contains);
        }
    }
}
