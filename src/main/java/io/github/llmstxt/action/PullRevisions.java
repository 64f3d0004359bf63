package io.github.llmstxt.action;

import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.Conversation;
import io.github.llmstxt.remote.github.GitData;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.remote.github.PullDiff;
import io.github.llmstxt.remote.github.PullRequest;
import io.github.llmstxt.remote.github.Snapshot;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pull request's site as it would be once merged, and as it is without the pull request. */
final class PullRevisions {
    private final Event event;
    private final PullRequest pull;
    private final GitData git;
    private final Revisions revisions;
    private final Conversation conversation;
    private @Nullable List<String> parents;
    private boolean mayReadDiff = true;

    PullRevisions(Event event, PullRequest pull, Api api, Revisions revisions) {
        this.event = event;
        this.pull = pull;
        this.git = new GitData(api);
        this.revisions = revisions;
        this.conversation = new Conversation(api, pull);
    }

    Conversation conversation() {
        return conversation;
    }

    /** Under {@code pull_request_target} the changed files come from the API. They are only ever read. */
    Revision merged() {
        if (event.isPullRequestTarget()) {
            Snapshot base = revisions.snapshot(baseSha());
            revisions.consult(conversation.diff());
            return revisions.at(pull.head(), conversation.diff().appliedTo(base), base);
        }
        Revision checkedOut = revisions.checkedOut();
        return checkedOut.isCurrent() || mergedOnto().isEmpty()
                ? checkedOut
                : revisions.mergeOver(pull.head()).orElse(checkedOut);
    }

    /** What a commit to the head branch starts from. A pull request that merges with no drift needs none. */
    Revision toCommitOn() {
        Optional<Revision> merged = event.isPullRequestTarget()
                ? diff().flatMap(readable -> Revisions.ifPossible(this::merged))
                : Revisions.ifPossible(revisions::checkedOut);
        return merged.filter(Revision::isCurrent).orElseGet(() -> revisions.at(pull.head()));
    }

    /** Empty where it cannot be generated. With no drift it is made by undoing the diff, which takes no request. */
    Optional<Revision> base(Revision merged) {
        if (merged.isCurrent() && !event.isPullRequestTarget()) {
            return diff().flatMap(diff -> Revisions.ifPossible(() -> revisions.undoing(diff, merged, pull.base())));
        }
        diff().ifPresent(revisions::consult);
        String sha = baseSha();
        return Revisions.ifPossible(() -> revisions.at(sha, revisions.snapshot(sha), merged.snapshot()));
    }

    /** Empty if the token may not even read pull requests. */
    Optional<PullDiff> diff() {
        try {
            return mayReadDiff ? Optional.of(conversation.diff()) : Optional.empty();
        } catch (GitHubException refusal) {
            if (!refusal.is(GitHubException.Reason.DENIED)) {
                throw refusal;
            }
            mayReadDiff = false;
            return Optional.empty();
        }
    }

    /** The payload's base may be older than the one that the test merge was made on. */
    private String baseSha() {
        if (event.isPullRequestTarget()) {
            return event.branch().equals(Optional.of(pull.baseBranch())) ? event.sha() : pull.base();
        }
        return mergedOnto().orElse(pull.base());
    }

    /** The other parent, if the event's commit is a test merge of the head. */
    private Optional<String> mergedOnto() {
        if (parents == null) {
            parents = git.commit(event.sha()).parents();
        }
        return parents.size() == 2 && parents.get(1).equals(pull.head())
                ? Optional.of(parents.get(0))
                : Optional.empty();
    }
}
