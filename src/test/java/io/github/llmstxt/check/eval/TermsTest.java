package io.github.llmstxt.check.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsTest {
    @ParameterizedTest
    @CsvSource({
        "configure, Configuration",
        "configuring, configured",
        "deploy, deployments",
        "query, queries",
        "log, logging",
        "cache, caching",
        "class, classes",
        "migrate, migrations",
        "état, Etat",
        "ＡＰＩ, api",
        "настройка, настройки"
    })
    void formsOfOneWordMeet(String one, String other) {
        assertThat(Terms.of(one)).hasSize(1).isEqualTo(Terms.of(other));
    }

    @Test
    void dropsStopWordsAndSplitsIdentifiers() {
        assertThat(Terms.of("How do I call getItem, or max_depth?"))
                .containsExactly("cal", "getitem", "get", "item", "max", "depth");
    }

    @Test
    void scriptsWithoutSpacesAreCutIntoPairs() {
        assertThat(Terms.of("安装CLI工具包")).containsExactly("安装", "cli", "工具", "具包");
        assertThat(Terms.of("サーバーの設定方法")).containsAll(Terms.of("サーバー 設定"));
        assertThat(Terms.of("설치하려면")).containsAll(Terms.of("설치"));
        assertThat(Terms.of("हिन्दी")).hasSize(1);
    }

    @Test
    void anyTextGivesTermsThatDoNotDependOnItsNeighbours() {
        Random random = new Random(11);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 2000); round++) {
            int[] points = random.ints(random.nextInt(12), 0, random.nextBoolean() ? 0x250 : 0x21000)
                    .toArray();
            String text = new String(points, 0, points.length);

            assertThat(Terms.of(text)).doesNotContain("").isEqualTo(Terms.of("the " + text + " ?"));
        }
    }
}
