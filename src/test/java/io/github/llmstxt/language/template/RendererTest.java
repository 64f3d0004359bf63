package io.github.llmstxt.language.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.language.markdown.Example;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class RendererTest {
    private static final Data VARIABLES = Yaml.parse("""
            name: Acme Parcel
            zero: 0
            day: 2024-03-09
            tools: [{name: saw, kind: cut}, {name: axe, kind: cut}, {name: awl, kind: drill}]
            sizes: {s: 1, m: 2}
            """, "data.yml", 1);

    private static String render(Syntax syntax, String template) {
        return new TestHost(VARIABLES).render(syntax, template);
    }

    @TestFactory
    Stream<DynamicTest> rendersLiquid() {
        return Example.textTests("liquid.txt", template -> render(Syntax.LIQUID, template));
    }

    @TestFactory
    Stream<DynamicTest> rendersNunjucks() {
        return Example.textTests("nunjucks.txt", template -> render(Syntax.NUNJUCKS, template));
    }

    @Test
    void jinjaKeepsPythonsRulesWhereNunjucksHasJavaScripts() {
        String template = "{{ tools[-1].name }} {{ -1 % 3 }} {{ 'full' if [] else 'empty' }}";

        assertThat(render(Syntax.JINJA, template)).isEqualTo("awl 2 empty");
        assertThat(render(Syntax.NUNJUCKS, template)).isEqualTo(" -1 full");
    }

    static Stream<String> excessive() {
        return Stream.of(
                "{% for i in (1..2000000000) %}{% endfor %}",
                "{% for i in (1..3000) %}{% for j in (1..3000) %}{% endfor %}{% endfor %}",
                "{% assign a = 'aa' %}{% for i in (1..99) %}{% assign a = a | replace: 'a', a %}{% endfor %}",
                "{% assign a = 'aa' %}{% for i in (1..99) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}",
                "{% assign e = 'tools | where_exp: \"t\", e' %}{{ tools | where_exp: 't', e }}",
                "{% if true %}".repeat(5000) + "{% endif %}".repeat(5000),
                "{{ " + "(".repeat(5000) + " }}");
    }

    @ParameterizedTest
    @MethodSource("excessive")
    void stopsAtALimit(String template) {
        assertThatThrownBy(() -> render(Syntax.LIQUID, template))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.md:1: past the");
    }

    @Test
    void aMacroThatNeverEndsStopsAtTheLimit() {
        String call = "(".repeat(150) + "m()" + ")".repeat(150);

        assertThatThrownBy(() -> render(Syntax.NUNJUCKS, "{% macro m() %}{{" + call + "}}{% endmacro %}{{ m() }}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nesting");
    }

    @ParameterizedTest
    @EnumSource(Syntax.class)
    void anyTemplateKeepsTheTextAroundIt(Syntax syntax) {
        String[] pieces = {
            "{{",
            "}}",
            "{%",
            "%}",
            "-",
            "{#",
            "#}",
            " if ",
            " for ",
            " in ",
            " raw ",
            "{%endraw%}",
            "{%endif%}",
            "{%endfor%}",
            " macro m",
            "{%endmacro%}",
            " call m",
            "{%endcall%}",
            " from ",
            " import ",
            " as ",
            "{%else%}",
            " set ",
            "=",
            "|",
            ":",
            ",",
            "(",
            ")",
            "[",
            "]",
            "..",
            ".",
            "'",
            "\"",
            "9",
            "tools",
            "name",
            " slice",
            " sort",
            " truncate",
            " round",
            " date",
            " split",
            " not ",
            " and ",
            "/",
            "{",
            "\\"
        };
        Random random = new Random(3);
        for (int i = 0; i < Fuzz.rounds(5000); i++) {
            String template = "first" + Fuzz.text(random, pieces, 20) + "last";

            assertThat(render(syntax, template))
                    .as(template)
                    .startsWith("first")
                    .endsWith("last");
        }
    }
}
