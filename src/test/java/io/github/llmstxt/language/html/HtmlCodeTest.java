package io.github.llmstxt.language.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Example;
import io.github.llmstxt.language.markdown.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class HtmlCodeTest {
    private static final List<String> TOKENS = List.of("a", "1", " ", "\t", "<T>", "&amp;", "```", "-", "#", "é");
    private static final List<String> AROUND_TOKENS = List.of(
            "%s",
            "<span class=k>%s</span>",
            "<a href=u>%s</a>",
            "<span class=twoslash-hover><span class=twoslash-popup-container><div>x\ny</div></span>%s</span>");
    private static final List<String> AROUND_LINES = List.of(
            "%s\n",
            "<span class=line>%s</span>\n",
            "<span class=line>%s</span>",
            "<span class=line><span class=ln>7</span>%s\n</span>",
            "<span class=token-line>%s<br></span>",
            "<div class=token-line>%s<br></div>",
            "<div class=ec-line><div class=gutter>7</div><div>%s</div></div>",
            "<div class=line>%s</div>\n");

    private static String convert(String html) {
        return HtmlPage.parse(html, RepoPath.of("a.html")).toMarkdown(link -> link);
    }

    @TestFactory
    Stream<DynamicTest> convertsExamples() {
        return Example.textTests("html-code.txt", HtmlCodeTest::convert);
    }

    @Test
    void codeComesOutAsItWentIn() {
        Random random = new Random(15);
        for (int round = 0; round < 400; round++) {
            String aroundLine = pick(AROUND_LINES, random);
            List<String> lines = new ArrayList<>();
            StringBuilder html = new StringBuilder("<pre><code>");
            for (int count = 0; count < 5; count++) {
                StringBuilder line = new StringBuilder();
                StringBuilder tokens = new StringBuilder();
                for (int left = random.nextInt(4); left > 0; left--) {
                    String token = pick(TOKENS, random);
                    line.append(token);
                    tokens.append(pick(AROUND_TOKENS, random).formatted(Entities.escape(token)));
                }
                lines.add(line.toString());
                html.append(aroundLine.formatted(tokens));
            }
            lines.add("end");
            html.append(aroundLine.formatted("end"));
            assertThat(convert(html.toString())).as("%s", html).isEqualTo(Markup.fence("", String.join("\n", lines)));
        }
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
