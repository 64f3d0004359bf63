package io.github.llmstxt.framework.mkdocs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.site.PageContext;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Dialect;
import io.github.llmstxt.language.markdown.Document;
import io.github.llmstxt.language.markdown.Example;
import io.github.llmstxt.language.markdown.Passage;
import io.github.llmstxt.language.markdown.SmallSite;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class MkDocsDialectTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> convertsExamples() {
        return Example.tests("mkdocs.txt", folder, example -> {
            String config = example.files().getOrDefault("mkdocs.yml", "markdown_extensions: [pymdownx.snippets]");
            return MkDocsDialect.of(RepoPath.ROOT, RepoPath.of("docs"), Yaml.parse(config, "mkdocs.yml", 1));
        });
    }

    @Test
    void anyCardGridWithAnyJinjaKeepsItsWords() {
        Data config = Yaml.parse("""
                plugins:
                - macros: {j2_variable_start_string: "[[", j2_variable_end_string: "]]", j2_block_start_string: "[[-"}
                """, "mkdocs.yml", 1);
        Dialect dialect = MkDocsDialect.of(RepoPath.ROOT, RepoPath.of("docs"), config);
        List<String> pieces = List.of(
                "\n- ",
                "\n-   ",
                "\n\n    ---\n\n",
                "\n",
                "\n    ",
                "__",
                "**",
                "[a](b.md)",
                "\n```\n",
                "> ",
                "| ",
                "# ",
                "[[ x ]]",
                "[[- raw %}",
                "[[- endraw %}",
                " word ");
        PageContext context = new SmallSite(folder).context();
        Random random = new Random(7);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
            String grid =
                    random.ints(14, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            String source = "<div class=\"grid cards\" markdown>\n" + grid + "\n</div>";

            String markdown = dialect.convert(Passage.of(source, RepoPath.of("docs/a.md"), 1), context);

            assertThat(markdown.split("word", -1)).as(source).hasSameSizeAs(source.split("word", -1));
            assertThat(Document.of(markdown).firstSentence().orElse(""))
                    .as(source)
                    .doesNotContain("\n");
        }
    }
}
