package io.github.llmstxt.action;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.Checkout;
import io.github.llmstxt.remote.github.GitData;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.remote.github.PullDiff;
import io.github.llmstxt.remote.github.PullRequest;
import io.github.llmstxt.remote.github.Snapshot;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Generates the site at the event's commit, or at any other, from the one checkout. */
final class Revisions {
    private final Job job;
    private final GitData git;
    private final Checkout checkout;
    private final Map<String, Snapshot> snapshots = new HashMap<>();

    Revisions(Job job, Api api) {
        this.job = job;
        this.git = new GitData(api);
        this.checkout = new Checkout(job.workspace(), git, job.runner().required("GITHUB_SHA"));
        if (!checkout.holdsAnyCommittedFile()) {
            throw new InputException("the workspace holds no file of "
                    + job.event().repository() + ". Run `actions/checkout` before this step.");
        }
    }

    /** The workspace as it is, with whatever earlier steps built. It may be a pull request's head, not its merge. */
    Revision checkedOut() {
        Generation generation = generate(checkout.snapshot(), job.workspace());
        return job.event()
                .pull()
                .filter(pull -> !job.event().isPullRequestTarget())
                .filter(pull ->
                        !generation.files().stream().map(OutputFile::path).allMatch(checkout::holdsAsCommitted))
                .map(PullRequest::head)
                .filter(head -> checkout.turnsOutToHold(snapshot(head)))
                .map(this::at)
                .orElseGet(() -> checked(job.event().sha(), checkout.snapshot(), job.workspace(), generation));
    }

    /** Lets a pull request's patches stand in for downloads. */
    void consult(PullDiff diff) {
        checkout.consult(diff);
    }

    /** The workspace's revision less a pull request's changes, which stands for the commit {@code base}. */
    Revision undoing(PullDiff diff, Revision merged, String base) {
        return at(base, checkout.undoing(diff), merged.snapshot());
    }

    /** The event's test merge, if the workflow checked the pull request's head out in its place. */
    Optional<Revision> mergeOver(String head) {
        return checkout.turnsOutToHold(snapshot(head))
                ? ifPossible(() -> at(job.event().sha()))
                : Optional.empty();
    }

    Snapshot snapshot(String sha) {
        return sha.equals(job.event().sha()) ? checkout.snapshot() : snapshots.computeIfAbsent(sha, git::snapshot);
    }

    Revision at(String sha) {
        Snapshot snapshot = snapshot(sha);
        return at(sha, snapshot, snapshot);
    }

    /** See {@link Checkout#at} for {@code alternative}. */
    Revision at(String sha, Snapshot snapshot, Snapshot alternative) {
        Repository sources = checkout.at(snapshot, alternative);
        return checked(sha, snapshot, sources, generate(snapshot, sources));
    }

    /** The site at a branch's tip; empty where that cannot be had without a new checkout. */
    Optional<Revision> atTip(String branch, Revision known) {
        Optional<String> tip = git.tip(branch);
        if (tip.isEmpty() || tip.get().equals(known.sha())) {
            return tip.map(sha -> known);
        }
        Snapshot snapshot = snapshot(tip.get());
        if (known.readsBuiltPages()
                && snapshot.differences(known.snapshot()).stream()
                        .anyMatch(path -> path.isWithin(job.request().folder()))) {
            return Optional.empty();
        }
        return ifPossible(() -> at(tip.get(), snapshot, known.snapshot()));
    }

    /** A commit's files, with nothing generated. */
    StoredFiles committed(String sha) {
        return checkout.files(snapshot(sha));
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

    private Generation generate(Snapshot snapshot, Repository sources) {
        return Pipeline.generate(sources, checkout.files(snapshot), job.request());
    }

    private Revision checked(String sha, Snapshot snapshot, Repository sources, Generation generation) {
        // With no drift, a committed file that the workspace lacks is the generated one.
        checkout.consult(generation.generated());
        return new Revision(sha, snapshot, sources, checkout.files(snapshot), generation, generation.check());
    }
}
