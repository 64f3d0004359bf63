package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CodeMarksTest {
    @TestFactory
    Stream<DynamicTest> convertsExamples(@TempDir Path folder) {
        Dialect dialect = Mdx.builder(RepoPath.ROOT, Map.of())
                .fence(MarkingOptions::render)
                .fence((block, conversion) -> MarkingComments.render(block))
                .build();
        return Example.tests("code-marks.txt", folder, example -> dialect);
    }
}
