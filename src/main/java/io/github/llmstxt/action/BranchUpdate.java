package io.github.llmstxt.action;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.Commit;
import io.github.llmstxt.remote.github.GitData;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.remote.github.GitHubException.Reason;
import io.github.llmstxt.remote.github.Timing;
import io.github.llmstxt.report.review.AccountPage;
import io.github.llmstxt.report.review.Notice;
import java.util.Optional;
import java.util.OptionalLong;

/** Gets regenerated files onto a branch: by a commit, or by the standing pull request. */
final class BranchUpdate {
    /** Each lost race means that another job landed, so this many jobs of a matrix can finish together. */
    private static final int MOST_RACES = 16;

    private final Job job;
    private final Api api;
    private final GitData git;
    private final Revisions revisions;
    private final Timing timing;
    private final String branch;
    private final String defaultBranch;
    private final Proposer proposer;
    private final Optional<DescriptionUpdate> descriptions;

    BranchUpdate(Job job, Api api, Revisions revisions, Timing timing, String branch, String defaultBranch) {
        this.job = job;
        this.api = api;
        this.git = new GitData(api);
        this.revisions = revisions;
        this.timing = timing;
        this.branch = branch;
        this.defaultBranch = defaultBranch;
        this.proposer = new Proposer(job, api, branch, job.standingBranch(branch, defaultBranch));
        boolean describes = job.inputs().describe()
                && branch.equals(defaultBranch)
                && !job.event().isAboutPullRequest();
        this.descriptions = describes
                ? Optional.of(new DescriptionUpdate(job, api, revisions, proposer, branch))
                : Optional.empty();
    }

    Outcome run(Revision start, Plan.Route route) {
        String standingBranch = proposer.standingBranch();
        boolean mayPropose = route != Plan.Route.COMMIT || descriptions.isPresent();
        if (mayPropose && (standingBranch.equals(branch) || standingBranch.equals(defaultBranch))) {
            throw new InputException("the `branch` input names the pull request's own branch, so it cannot be `"
                    + standingBranch + "`. Leave it out, or choose a name that nothing else uses.");
        }
        Revision revision = start;
        for (int race = 1; race <= MOST_RACES; race++) {
            // Looking first also keeps a commit that someone removed from the branch from coming back with ours.
            Optional<Revision> latest =
                    revision.isCurrent() ? Optional.of(revision) : revisions.atTip(branch, revision);
            if (latest.isEmpty()) {
                return Outcome.of(revision.account())
                        .withVerdict("left to a newer run")
                        .with(Notice.info(
                                "`" + branch + "` moved or was deleted during this run, so nothing was committed."))
                        .asMended();
            }
            revision = latest.get();
            Optional<Outcome> outcome = deliver(revision, route);
            if (outcome.isPresent()) {
                return descriptions.isPresent() ? descriptions.get().after(revision, outcome.get()) : outcome.get();
            }
            timing.backOff(race);
        }
        throw new ServiceException("`" + branch + "` moved " + MOST_RACES + " times during this run. Rerun the job.");
    }

    /** Empty if the branch moved first. */
    private Optional<Outcome> deliver(Revision revision, Plan.Route route) {
        Outcome outcome = Outcome.of(revision.account());
        if (revision.isCurrent()) {
            return Optional.of(tidy(outcome, revision.sha(), route));
        }
        OptionalLong lost = revision.lossOfMostPages();
        if (lost.isPresent() && !job.inputs().force()) {
            return Optional.of(outcome.with(Advice.vanished(lost.getAsLong())).failing(Status.FINDINGS));
        }
        if (!job.inputs().force()) {
            revisions.requireOwnSources(revision);
        }
        try {
            Optional<FirstRun> unsure = FirstRun.of(job, revision).filter(first -> route != Plan.Route.COMMIT);
            if (unsure.isPresent()) {
                Outcome asking = outcome;
                for (Notice notice : unsure.get().notices()) {
                    asking = asking.with(notice);
                }
                Proposal proposal = Proposal.ordinary(unsure.get().draft(), asking.account());
                return Optional.of(proposer.propose(proposal, asking, route == Plan.Route.PULL_REQUEST));
            }
            return route == Plan.Route.PULL_REQUEST
                    ? Optional.of(propose(revision, outcome))
                    : commit(revision, outcome, route);
        } catch (GitHubException refusal) {
            if (!refusal.is(Reason.DENIED)) {
                throw refusal;
            }
            return Optional.of(denied(outcome, refusal, route));
        }
    }

    private Optional<Outcome> commit(Revision revision, Outcome outcome, Plan.Route route) {
        Commit commit;
        try {
            commit = revision.draft().create(api, job.commitMessage());
            if (!git.advance(branch, commit)) {
                return Optional.empty();
            }
        } catch (GitHubException refusal) {
            if (!refusal.is(Reason.PROTECTED)) {
                throw refusal;
            }
            return Optional.of(
                    route == Plan.Route.COMMIT
                            ? outcome.with(Advice.protectedBranch(branch, refusal))
                                    .failing(Status.FAILURE)
                            : propose(revision, outcome));
        }
        Outcome committed = outcome.asMended()
                .withCommit(Optional.of(commit))
                .withVerdict("updated, " + AccountPage.tally(outcome.report().drift()))
                .with(Notice.info("Committed to `" + branch + "`.")
                        .withUrl(job.runner().webUrl("commit/" + commit.sha())));
        if (commit.isByDefaultToken() && job.event().isAboutPullRequest()) {
            committed = committed.with(Advice.noChecks());
        } else if (commit.isByDefaultToken() && revision.hasWebsite()) {
            committed = committed.with(Advice.noDeployment());
        }
        return Optional.of(tidy(committed, commit.sha(), route));
    }

    /** Where a read-only token is to be expected, the report is all; a mode that was asked to push fails. */
    private Outcome denied(Outcome outcome, GitHubException refusal, Plan.Route route) {
        boolean expected =
                route == Plan.Route.COMMIT_ELSE_PULL_REQUEST || job.event().isByDependabot();
        Severity severity = expected ? Severity.WARNING : Severity.ERROR;
        Notice notice = route == Plan.Route.COMMIT
                ? Advice.permissions(severity, "commit", refusal, "contents")
                : Advice.permissions(severity, "commit or open a pull request", refusal, "contents", "pull-requests");
        return outcome.with(notice).failing(expected ? Status.FINE : Status.FAILURE);
    }

    /** Withdraws the standing pull request, unless a model's descriptions may still need it. */
    private Outcome tidy(Outcome outcome, String current, Plan.Route route) {
        return route == Plan.Route.COMMIT || descriptions.isPresent() ? outcome : proposer.withdraw(outcome, current);
    }

    private Outcome propose(Revision revision, Outcome outcome) {
        Proposal proposal = descriptions
                .map(update -> update.keepingWhatWaits(revision))
                .orElseGet(() -> Proposal.ordinary(revision.draft(), outcome.account()));
        return proposer.propose(proposal, outcome, true);
    }
}
