package io.github.llmstxt.markdown;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.markdown.mdx.Mdx;
import io.github.llmstxt.source.RepoPath;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> convertsGitHubMarkdown() {
        return Example.tests("github.txt", folder, example -> Dialect.GITHUB);
    }

    @TestFactory
    Stream<DynamicTest> convertsSharedComponents() {
        Dialect mdx = Mdx.builder(RepoPath.ROOT, Map.of()).build();
        return Example.tests("components.txt", folder, example -> mdx);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {as: Warnng}              | Did you mean `Warning`?
            {as: Note, template: "a"} | needs either `as` or `template`
            """)
    void refusesABadMapping(String mapping, String advice) {
        SmallSite site = new SmallSite(folder).write("llmstxt.yml", "components: {Gotcha: " + mapping + "}");
        assertThatThrownBy(() -> site.convert(Dialect.GITHUB, "<Gotcha>Text.</Gotcha>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("components.Gotcha")
                .hasMessageContaining(advice);
    }
}
