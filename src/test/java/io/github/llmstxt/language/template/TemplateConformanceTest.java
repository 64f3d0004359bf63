package io.github.llmstxt.language.template;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.testing.Grammar;
import io.github.llmstxt.testing.NodeJudge;
import io.github.llmstxt.testing.Resources;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class TemplateConformanceTest {
    private static final Data VARIABLES = Yaml.parse(Resources.text("conformance/variables.yml"), "variables.yml", 1);

    @Test
    void liquidGivesTheTextOfLiquidJsOrUnknown() throws IOException, InterruptedException {
        assertAgrees("liquidjs", "liquid.txt", Syntax.LIQUID_JS, 0.9);
    }

    @Test
    void nunjucksGivesThePackagesTextOrUnknown() throws IOException, InterruptedException {
        assertAgrees("nunjucks", "nunjucks.txt", Syntax.NUNJUCKS, 0.8);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/conformance/liquid-differences.txt", delimiterString = " => ", quoteCharacter = '`')
    void jekyllAndEleventyEachGetTheirOwnLiquid(String template, String inRuby, String inJavaScript) {
        assertThat(new TestHost(VARIABLES).render(Syntax.LIQUID, template)).isEqualTo(inRuby);
        assertThat(new TestHost(VARIABLES).render(Syntax.LIQUID_JS, template)).isEqualTo(inJavaScript);
    }

    private static void assertAgrees(String library, String grammar, Syntax syntax, double leastShare)
            throws IOException, InterruptedException {
        NodeJudge.assertAgrees(
                library,
                VARIABLES,
                Grammar.inputs(grammar, Fuzz.rounds(3000)),
                template -> new TestHost(VARIABLES).renderIfKnown(syntax, template),
                leastShare);
    }
}
