package io.github.llmstxt.remote.github;

/** A pull request as its event describes it. {@code head} and {@code base} are commits. */
public record PullRequest(
        int number,
        String headBranch,
        String head,
        String baseBranch,
        String base,
        boolean isFromFork,
        boolean hasNoInlineComments) {}
