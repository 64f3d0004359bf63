package io.github.llmstxt.action;

import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.github.Api;
import io.github.llmstxt.github.Checkout;
import io.github.llmstxt.github.GitData;
import io.github.llmstxt.github.GitHubException;
import io.github.llmstxt.github.Snapshot;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.source.Repository;
import io.github.llmstxt.source.StoredFiles;
import java.util.Optional;
import java.util.function.Supplier;

/** Generates the site at the event's commit, or at any other, from the one checkout. */
final class Revisions {
    private final Job job;
    private final GitData git;
    private final Checkout checkout;

    Revisions(Job job, Api api) {
        this.job = job;
        this.git = new GitData(api);
        this.checkout = new Checkout(job.workspace(), git, job.runner().required("GITHUB_SHA"));
        if (!checkout.holdsAnyCommittedFile()) {
            throw new InputException("the workspace holds no file of "
                    + job.event().repository() + ". Run `actions/checkout` before this step.");
        }
    }

    /** The workspace as it is, with whatever earlier steps built. */
    Revision checkedOut() {
        return generate(job.event().sha(), checkout.snapshot(), job.workspace());
    }

    /** The event's test merge, if the workflow checked the pull request's head out in its place. */
    Optional<Revision> mergeOver(String head) {
        return checkout.turnsOutToHold(snapshot(head))
                ? ifPossible(() -> at(job.event().sha()))
                : Optional.empty();
    }

    Snapshot snapshot(String sha) {
        return sha.equals(job.event().sha()) ? checkout.snapshot() : git.snapshot(sha);
    }

    Revision at(String sha) {
        Snapshot snapshot = snapshot(sha);
        return at(sha, snapshot, snapshot);
    }

    /** See {@link Checkout#at} for {@code alternative}. */
    Revision at(String sha, Snapshot snapshot, Snapshot alternative) {
        return generate(sha, snapshot, checkout.at(snapshot, alternative));
    }

    /** See {@link CheckoutGuard}. */
    void requireOwnSources(Revision revision) {
        new CheckoutGuard(job, checkout, revision).requireOwnSources();
    }

    /** Empty where another commit has no readable site, or differs from the workspace in too many files. */
    static <T> Optional<T> ifPossible(Supplier<T> generate) {
        try {
            return Optional.of(generate.get());
        } catch (InputException unreadable) {
            return Optional.empty();
        } catch (GitHubException failure) {
            if (failure.is(GitHubException.Reason.TOO_MANY_DOWNLOADS)) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private Revision generate(String sha, Snapshot snapshot, Repository sources) {
        StoredFiles committed = checkout.files(snapshot);
        Generation generation = Pipeline.generate(sources, committed, job.request());
        return new Revision(sha, snapshot, sources, committed, generation, generation.check());
    }
}
