package io.github.llmstxt.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.source.RepoPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class HtmlMarkdownTest {
    private static String convert(String html) {
        return HtmlPage.parse(html, RepoPath.of("a.html")).toMarkdown(link -> link);
    }

    static Stream<Arguments> examples() {
        return Stream.of(
                Arguments.of(
                        "<div class=fragment><div class=line><span class=lineno>1</span>f&lt;T&gt;(*a) {</div>\n<div class=line>  b;</div>\n<div class=ttc>Tooltip</div></div>",
                        "```\nf<T>(*a) {\n  b;\n```"),
                Arguments.of(
                        "<div class='admonitionblock tip'><table><tr><td class=icon><i title=Tip></i><td class=content>Run it.<pre>a\nb</pre></table></div>",
                        "> [!TIP]\n> Run it.\n>\n> ```\n> a\n> b\n> ```"),
                Arguments.of("<h2><a class=toclink href=#a>A</a><a class=headerlink href=#a>¶</a></h2>", "## A"),
                Arguments.of(
                        "<p>a <b>b <strong>c</strong> </b><i>d</i> <a href=u><code>e`</code></a><br>f</p>",
                        "a **b c** *d* [`` e` ``](u)\\\nf"),
                Arguments.of("<p>1. a*b &lt;T&gt; snake_case</p>", "1\\. a\\*b \\<T> snake_case"),
                Arguments.of(
                        "<ol start=3><li>a<ul><li>b</ul><li><input type=checkbox checked> c</ol>",
                        "3. a\n   - b\n4. [x] c"),
                Arguments.of(
                        "<div class='language-py highlight'><table class=highlighttable><tr><td class=linenos><pre>1</pre><td class=code><div><pre><span></span><code>a\n\n  b\n</code></pre></div></table></div>",
                        "```py\na\n\n  b\n```"),
                Arguments.of(
                        "<pre class=language-js><code><span class=token-line>a<br></span><span class=token-line> b<br></span></code><button>Copy</button></pre>",
                        "```js\na\n b\n```"),
                Arguments.of(
                        "<pre data-language=sh><code><div class=ec-line><div>a</div></div><div class=ec-line><div>\n</div></div><div>b</div></code></pre>",
                        "```sh\na\n\nb\n```"),
                Arguments.of(
                        "<div class=highlight-default><div class=highlight><pre><span class=linenos>1</span>```</pre></div></div>",
                        "````\n```\n````"),
                Arguments.of(
                        "<div class='admonition danger'><p class=admonition-title>Hot</p><p>a</p></div>",
                        "> [!CAUTION]\n> **Hot**\n>\n> a"),
                Arguments.of("<details><summary>More</summary>a</details>", "**More**\n\na"),
                Arguments.of(
                        "<div class=tabbed-set><input type=radio><div class=tabbed-labels><label>A</label><label>B</label></div><div class=tabbed-content><div class=tabbed-block>a</div><div class=tabbed-block>b</div></div></div>",
                        "**A**\n\na\n\n**B**\n\nb"),
                Arguments.of(
                        "<div><div role=tablist><button role=tab>A</button><button role=tab>B</button></div></div><div role=tabpanel>a</div><div role=tabpanel hidden>b</div>",
                        "**A**\n\na\n\n**B**\n\nb"),
                Arguments.of("<input type=radio><label>A</label><div>a</div>", "**A**\n\na"),
                Arguments.of(
                        "<p>Let <span class=arithmatex>\\(a_1*b\\)</span></p><div class=math>\\[x^2\\]</div>",
                        "Let $a_1*b$\n\n$$\nx^2\n$$"),
                Arguments.of(
                        "<span class=katex><math><semantics><mi>a</mi><annotation encoding=application/x-tex>\\alpha</annotation></semantics></math><span aria-hidden=true>α</span></span>",
                        "$\\alpha$"),
                Arguments.of(
                        "<table><tr><th>A<th>B<tr><td rowspan=2>a|<td>b<tr><td>c</table>",
                        "| A | B |\n| --- | --- |\n| a\\| | b |\n| | c |"),
                Arguments.of(
                        "<dl><dt class='sig py'><span>f</span>(<em>x</em>)<a class=headerlink href=#f>¶</a><dd>Does.</dl>",
                        "`f(x)`\n\nDoes."),
                Arguments.of("<a href=u><h3>Start</h3><p>Here.</p></a>", "- [Start](u): Here."),
                Arguments.of(
                        "<header><a href=/>Site</a></header><article>a</article><article>b<llm-exclude>c</llm-exclude></article><footer>f</footer>",
                        "a\n\nb"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void converts(String html, String markdown) {
        assertThat(convert(html)).isEqualTo(markdown);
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
