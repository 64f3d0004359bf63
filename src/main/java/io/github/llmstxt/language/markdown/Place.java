package io.github.llmstxt.language.markdown;

import io.github.llmstxt.core.source.RepoPath;

/** A line of a source file: where a finding goes, and what a relative path is relative to. */
public record Place(RepoPath file, int line) {}
