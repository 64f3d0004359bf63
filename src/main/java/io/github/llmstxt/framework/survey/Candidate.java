package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.framework.Framework;

/** A site that the repository holds. */
public record Candidate(Framework framework, RepoPath root) {
    @Override
    public String toString() {
        return root + " (" + framework.id() + ")";
    }
}
