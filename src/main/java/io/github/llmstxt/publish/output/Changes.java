package io.github.llmstxt.publish.output;

import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.stream.Stream;

/** What it takes to bring stored files up to date. Every path has passed the ownership and safety checks. */
public record Changes(List<OutputFile> writes, List<RepoPath> deletions) {

    public boolean isEmpty() {
        return writes.isEmpty() && deletions.isEmpty();
    }

    public List<RepoPath> paths() {
        return Stream.concat(writes.stream().map(OutputFile::path), deletions.stream())
                .sorted()
                .toList();
    }
}
