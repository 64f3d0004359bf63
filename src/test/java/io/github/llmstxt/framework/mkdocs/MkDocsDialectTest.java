package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.data.Yaml;
import io.github.llmstxt.markdown.Example;
import io.github.llmstxt.source.RepoPath;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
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
}
