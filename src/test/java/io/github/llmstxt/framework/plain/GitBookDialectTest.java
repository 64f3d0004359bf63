package io.github.llmstxt.framework.plain;

import io.github.llmstxt.language.markdown.Example;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class GitBookDialectTest {
    @TestFactory
    Stream<DynamicTest> convertsExamples(@TempDir Path folder) {
        return Example.tests("gitbook.txt", folder, example -> GitBookDialect.INSTANCE);
    }
}
