package io.github.llmstxt.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.data.Yaml;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.markdown.Place;
import io.github.llmstxt.source.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    private static final Host HOST = new Host() {
        @Override
        public Data variable(String name) {
            return name.equals("built") ? new Data.Unknown(name, 0) : VARIABLES.get(name);
        }

        @Override
        public Optional<Data> filter(String name, Data input, Arguments arguments) {
            return Optional.empty();
        }

        @Override
        public String tag(Node.Tag tag, Renderer renderer) {
            return "[" + tag.name() + renderer.render(tag.children().orElse(List.of())) + "]";
        }

        @Override
        public String unknown(String written, Place place) {
            return "?";
        }

        @Override
        public void undecided(String written, Place place) {}
    };

    private static String render(Syntax syntax, String template) {
        return new Renderer(syntax, HOST).render(template, RepoPath.of("a.md"), 1, Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ name | downcase | replace: ' ', '-' | append: "!" }} => acme-parcel!
            a {{- missing.deep -}} b => ab
            {% raw %}{{ x }}{% if %}{%- endraw %}{% comment %}{{ y }}{% endcomment %} => {{ x }}{% if %}
            {% if zero %}a{% endif %}{% unless name contains 'x' %}b{% endunless %} => ab
            {% if false and false or true %}a{% elsif tools.size > 2 %}b{% else %}c{% endif %} => b
            {% for t in tools limit: 2 %}{{ forloop.index }}{{ t.name }}{% endfor %} => 1saw2axe
            {% for i in (1..5) reversed %}{% if i == 2 %}{% break %}{% endif %}{{ i }}{% endfor %} => 543
            {% for pair in sizes %}{{ pair[0] }}{{ pair.last }}{% endfor %} => s1m2
            {% for t in missing %}a{% else %}none{% endfor %} => none
            {{ tools | where: 'kind', 'cut' | map: 'name' | sort | join: '+' }} => axe+saw
            {{ tools | where_exp: 't', 't.name != "saw"' | group_by: 'kind' | size }} => 2
            {% capture a-b %}{{ 7 | divided_by: 2 }}{% endcapture %}{% case a-b %}{% when '1', '3' %}y{% endcase %} => y
            {{ day | date: '%b %-d, %Y' }} => Mar 9, 2024
            {{ built.x | upcase }}{{ name | custom }}{{ 'now' | date: '%Y' }} => ???
            {% unless built %}kept{% endunless %} => kept
            {% box %}a{% lone %}{% endbox %}{% endnothing %}{{ open => [boxa[lone]]{{ open
            """)
    void rendersLiquid(String template, String expected) {
        assertThat(render(Syntax.LIQUID, template)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {# note #}{{ name | replace("Acme", "A") | upper }} => A PARCEL
            {% set n = 1 + 2 * 3 %}{{ "v" ~ n }}{{ "a" if zero else "b" }} => v7b
            {% for key, value in sizes %}{{ key }}{{ value }}{% if not loop.last %},{% endif %}{% endfor %} => s1,m2
            {% set box %}{% set x = {a: [4, 5]} %}{{ x.a[1] }}{% endset %}{{ box }} => 5
            {% if "x" in ["y"] %}a{% elif "s" not in sizes %}b{% else %}c{% endif %} => c
            {% macro m(a, b=2, c=3) %}{% set name = a %}{{ name }}{{ b }}{{ c }}{% endmacro %}{{ m (1, c=4) }} {{ name }} => 124 Acme Parcel
            {% macro m(n) %}{{ n }}{{ m(n - 1) if n }}{% endmacro %}{{ m(2) }}{{ other(2) }} => 210?
            {% macro m(n) %}{% if n.below %}a{{ m(n.below) }}{% endif %}{% endmacro %}{{ m(built) }} => a?
            {% macro box(t) %}{{ t }}({{ caller() }}){% endmacro %}{% set t = "x" %}{% call box("a") %}{{ t }}{% endcall %} => a(x)
            {% from "gone" import m %}{% import "gone" as all %}{{ m() }}{{ all.b }}{% call m() %}kept{% endcall %} => ??[callkept]
            """)
    void rendersNunjucks(String template, String expected) {
        assertThat(render(Syntax.NUNJUCKS, template)).isEqualTo(expected);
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
