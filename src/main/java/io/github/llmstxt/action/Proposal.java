package io.github.llmstxt.action;

import io.github.llmstxt.remote.github.CommitDraft;
import io.github.llmstxt.report.review.Account;
import java.util.List;

/**
 * What the standing pull request is to hold.
 *
 * @param account what its body tells
 * @param described the fingerprints of the pages for which it adds a model's description
 */
record Proposal(CommitDraft draft, Account account, List<String> described) {
    static Proposal ordinary(CommitDraft draft, Account account) {
        return new Proposal(draft, account, List.of());
    }
}
