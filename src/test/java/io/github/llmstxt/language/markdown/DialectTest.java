package io.github.llmstxt.language.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class DialectTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> fillsIncludesInFences() {
        Dialect dialect =
                Dialect.builder().code(new BookIncludes(RepoPath.ROOT)).build();
        return Example.tests("book-includes.txt", folder, example -> dialect);
    }

    @TestFactory
    Stream<DynamicTest> convertsGitHubMarkdown() {
        return Example.tests("github.txt", folder, example -> Dialect.GITHUB);
    }

    @TestFactory
    Stream<DynamicTest> convertsSharedComponents() {
        Dialect mdx = Mdx.builder(RepoPath.ROOT, Map.of()).build();
        return Example.tests("components.txt", folder, example -> mdx);
    }

    @Test
    void refusesALineOfEndlessListMarks(@TempDir Path folder) {
        assertThatThrownBy(() -> new SmallSite(folder).convert(Dialect.GITHUB, "Text.\n\n" + "- ".repeat(50_000) + "x"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":3: ", "nesting");
    }

    @Test
    void codeInAnItemIsIndentedByEightWhereItemsAreByFour(@TempDir Path folder) {
        Dialect python = Dialect.builder().indentation(Indentation.FOUR_COLUMNS).build();
        assertThat(new SmallSite(folder).convert(python, "* One\n  two:\n\n        a(\n            b)\n"))
                .startsWith("* One\n  two:\n\n  ```\n  a(\n      b)\n  ```");
    }

    @Test
    void preformattedTextInsideCodeKeepsItsLines(@TempDir Path folder) {
        assertThat(new SmallSite(folder).convert(Dialect.GITHUB, "<code><pre>a\n  b</pre></code>\n"))
                .startsWith("```\na\n  b\n```");
    }

    @Test
    void aNoBreakSpaceMayPartAttributes(@TempDir Path folder) {
        assertThat(new SmallSite(folder).convert(Dialect.GITHUB, "<b id=\"a\"\n\u00A0 class=\"b\">Bold</b>"))
                .isEqualTo("**Bold**");
    }
}
