package io.github.llmstxt.language.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.language.markdown.mdx.Mdx;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CodeMarksTest {
    @Test
    void marksDoNotDescribeAPage() {
        CodeMarks marks = new CodeMarks();
        marks.markLines(CodeMarks.Kind.ADDED, 1, 1);
        marks.note("Error", 1, "There is no such function.");
        marks.remark("The site hides some lines.");
        CodeMarks numbers = new CodeMarks();
        numbers.annotate("1", 1);
        String page = Markup.blocks(marks.after("```\na\n```"), numbers.after("```\nb\n```"), "It counts parcels.");
        assertThat(Opening.firstSentence(TextBlock.all(page))).contains("It counts parcels.");
    }

    @TestFactory
    Stream<DynamicTest> convertsExamples(@TempDir Path folder) {
        Dialect dialect = Mdx.builder(RepoPath.ROOT, Map.of())
                .fence(MarkingOptions::render)
                .fence((block, conversion) -> MarkingComments.render(block))
                .build();
        return Example.tests("code-marks.txt", folder, example -> dialect);
    }
}
