package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.Example;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class DocusaurusDialectTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> convertsExamples() {
        return Example.tests("docusaurus.txt", folder, example -> {
            String config = example.files().getOrDefault("config.yml", "{}");
            return DocusaurusDialect.of(RepoPath.ROOT, Yaml.parse(config, "config.yml", 1));
        });
    }
}
