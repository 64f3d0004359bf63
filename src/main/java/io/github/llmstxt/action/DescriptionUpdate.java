package io.github.llmstxt.action;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.report.review.Notice;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Has a model describe the new and changed pages, and offers the result in the standing pull request. It starts once
 * the ordinary update is delivered, and nothing that goes wrong here undoes that or fails the step.
 */
final class DescriptionUpdate {
    private final Job job;
    private final Api api;
    private final Revisions revisions;
    private final Proposer proposer;
    private final String branch;

    DescriptionUpdate(Job job, Api api, Revisions revisions, Proposer proposer, String branch) {
        this.job = job;
        this.api = api;
        this.revisions = revisions;
        this.proposer = proposer;
        this.branch = branch;
    }

    /** The ordinary update, with the descriptions that wait for review already. Asks no model. */
    Proposal keepingWhatWaits(Revision revision) {
        return offerFor(revision).proposal();
    }

    /** Goes on from the ordinary update of {@code delivered}. */
    Outcome after(Revision delivered, Outcome ordinary) {
        if (ordinary.status() != Status.FINE) {
            return ordinary;
        }
        if (isProposed(delivered, ordinary) && FirstRun.of(job, delivered).isPresent()) {
            return ordinary.with(Notice.info("The model describes no page until this first run's files are merged."));
        }
        return guarded(
                ordinary,
                () -> latest(delivered, ordinary)
                        .map(revision -> describe(revision, ordinary, isProposed(delivered, ordinary)))
                        .orElse(ordinary));
    }

    private static boolean isProposed(Revision delivered, Outcome ordinary) {
        return !delivered.isCurrent() && !ordinary.mended();
    }

    private Optional<Revision> latest(Revision delivered, Outcome ordinary) {
        if (delivered.isCurrent() && !job.inputs().force()) {
            // With no drift, nothing has checked this yet.
            revisions.requireOwnSources(delivered);
        }
        Revision committed = ordinary.commit()
                .filter(commit -> ordinary.mended())
                .map(commit -> revisions.at(commit, revisions.snapshot(commit), delivered.snapshot()))
                .orElse(delivered);
        return tipAfter(committed);
    }

    private Optional<Revision> tipAfter(Revision revision) {
        return revisions
                .atTip(branch, revision)
                .filter(tip -> job.inputs().force() || tip.lossOfMostPages().isEmpty());
    }

    private Outcome describe(Revision revision, Outcome ordinary, boolean isProposed) {
        DescriptionOffer offer = offerFor(revision);
        int waiting = offer.notes().size();
        Outcome asked = new ModelRequests(job, api, revision, proposer.standingBranch()).make(offer, ordinary);
        if (offer.notes().size() == waiting) {
            return isProposed ? asked : guarded(asked, () -> deliver(revision, offer, asked));
        }
        // A model takes minutes, in which the branch may move and a person or another run may act on the pull request.
        return guarded(
                asked,
                () -> tipAfter(revision)
                        .map(tip -> {
                            DescriptionOffer renewed = offerFor(tip);
                            renewed.adopt(offer.notes());
                            return deliver(tip, renewed, asked);
                        })
                        .orElseGet(() -> asked.with(Notice.warning("`" + branch
                                + "` moved while the model was asked, so its descriptions were not offered."))));
    }

    private Outcome deliver(Revision revision, DescriptionOffer offer, Outcome outcome) {
        if (offer.notes().isEmpty()) {
            return revision.isCurrent() ? proposer.withdraw(outcome, revision.sha()) : outcome;
        }
        Outcome proposed = proposer.propose(offer.proposal(), outcome, false);
        return outcome.mended() || outcome.report().drift().isEmpty() ? proposed.withCommitOf(outcome) : proposed;
    }

    private DescriptionOffer offerFor(Revision revision) {
        return new DescriptionOffer(job, revisions, revision, proposer.offers());
    }

    private static Outcome guarded(Outcome before, Supplier<Outcome> step) {
        try {
            return step.get();
        } catch (InputException | ServiceException failure) {
            if (failure instanceof GitHubException refusal && refusal.is(GitHubException.Reason.DENIED)) {
                return before.with(Advice.permissions(
                        Severity.WARNING, "offer a model's descriptions", refusal, "contents", "pull-requests"));
            }
            return before.with(Notice.warning("No new descriptions were offered: " + failure.getMessage()));
        }
    }
}
