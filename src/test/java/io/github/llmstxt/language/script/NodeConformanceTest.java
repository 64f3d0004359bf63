package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.template.Fuzz;
import io.github.llmstxt.testing.Grammar;
import io.github.llmstxt.testing.NodeJudge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeConformanceTest {
    @Test
    void aValueIsNodesOrUnknown(@TempDir Path folder) throws IOException, InterruptedException {
        Repository repository = Repository.at(folder);
        NodeJudge.assertAgrees(
                "javascript",
                Data.ABSENT,
                Grammar.inputs("javascript.txt", Fuzz.rounds(5000)),
                input -> new Script(repository, RepoPath.ROOT, Map.of())
                        .scope(RepoPath.of("a.mdx"), Map.of())
                        .evaluate(input, 1)
                        .text(),
                0.9);
    }
}
