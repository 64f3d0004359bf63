package io.github.llmstxt.action;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.Commit;
import io.github.llmstxt.remote.github.CommitDraft;
import io.github.llmstxt.remote.github.GitData;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.remote.github.GitHubException.Reason;
import io.github.llmstxt.remote.github.Snapshot;
import io.github.llmstxt.remote.github.StandingPullRequest;
import io.github.llmstxt.remote.github.Timing;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.AccountPage;
import io.github.llmstxt.report.review.Notice;
import java.util.Optional;
import java.util.OptionalInt;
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
    private final String standingBranch;

    BranchUpdate(Job job, Api api, Revisions revisions, Timing timing, String branch, String defaultBranch) {
        this.job = job;
        this.api = api;
        this.git = new GitData(api);
        this.revisions = revisions;
        this.timing = timing;
        this.branch = branch;
        this.defaultBranch = defaultBranch;
        this.standingBranch = job.standingBranch(branch, defaultBranch);
    }

    Outcome run(Revision start, Plan.Route route) {
        if (route != Plan.Route.COMMIT && (standingBranch.equals(branch) || standingBranch.equals(defaultBranch))) {
            throw new InputException("the `branch` input names the pull request's own branch, so it cannot be `"
                    + standingBranch + "`. Leave it out, or choose a name that nothing else uses.");
        }
        Revision revision = start;
        for (int race = 1; race <= MOST_RACES; race++) {
            // Looking first also keeps a commit that someone removed from the branch from coming back with ours.
            Optional<Revision> latest = revision.isCurrent() ? Optional.of(revision) : catchUp(revision);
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
                return outcome.get();
            }
            timing.backOff(race);
        }
        throw new ServiceException("`" + branch + "` moved " + MOST_RACES + " times during this run. Rerun the job.");
    }

    /** The site at the branch's tip; empty where that cannot be had without a new checkout. */
    private Optional<Revision> catchUp(Revision revision) {
        Optional<String> tip = git.tip(branch);
        if (tip.isEmpty() || tip.get().equals(revision.sha())) {
            return tip.map(sha -> revision);
        }
        Snapshot snapshot = revisions.snapshot(tip.get());
        if (revision.readsBuiltPages()
                && snapshot.differences(revision.snapshot()).stream()
                        .anyMatch(path -> path.isWithin(job.request().folder()))) {
            return Optional.empty();
        }
        return Revisions.ifPossible(() -> revisions.at(tip.get(), snapshot, revision.snapshot()));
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
                return Optional.of(propose(unsure.get().draft(), asking, route == Plan.Route.PULL_REQUEST));
            }
            return route == Plan.Route.PULL_REQUEST
                    ? Optional.of(propose(revision.draft(), outcome, true))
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
                            : propose(revision.draft(), outcome, true));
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

    /** {@code isRequired} unless the run only chose to ask, and so must not fail where it may not. */
    private Outcome propose(CommitDraft draft, Outcome outcome, boolean isRequired) {
        Account account = outcome.account()
                .withVerdict(AccountPage.tally(outcome.report().drift()))
                .with(Notice.info("Merge this to bring the generated files on `" + branch + "` up to date. It is"
                        + " updated in place, and closes by itself once it is not needed."));
        // Links name the branch, so that a push that changes nothing here does not edit the body.
        String body = job.page(branch).body(account);
        var wording = new StandingPullRequest.Wording(
                job.commitMessage(), body, job.inputs().labels());
        try {
            return proposed(outcome, standing().propose(draft, wording));
        } catch (GitHubException refusal) {
            String compare = job.runner().webUrl("compare/" + branch + "..." + standingBranch);
            if (refusal.is(Reason.PULL_REQUESTS_DISABLED)) {
                return outcome.with(
                                Advice.pullRequestsDisabled(isRequired ? Severity.ERROR : Severity.WARNING, compare))
                        .failing(isRequired ? Status.FAILURE : Status.FINE);
            }
            if (refusal.is(Reason.DENIED)
                    && !isRequired
                    && git.tip(standingBranch).isPresent()) {
                return outcome.with(Advice.permissions(
                                Severity.WARNING, "open a pull request", refusal, "contents", "pull-requests"))
                        .with(Notice.info("The branch is ready, so this pull request needs only a person's click.")
                                .withUrl(compare));
            }
            if (refusal.is(Reason.PROTECTED)) {
                return outcome.with(Advice.refusedStandingBranch(standingBranch, refusal))
                        .failing(Status.FAILURE);
            }
            throw refusal;
        }
    }

    private Outcome proposed(Outcome outcome, StandingPullRequest.Result result) {
        String url = job.runner().webUrl("pull/" + result.number().orElse(0));
        Notice notice = switch (result.state()) {
            case OPENED -> Notice.info("Opened a pull request with the update.").withUrl(url);
            case UPDATED -> Notice.info("Updated the pull request.").withUrl(url);
            case UNCHANGED ->
                Notice.info("The update waits in its pull request.").withUrl(url);
            case DECLINED ->
                Notice.info("This very update was closed unmerged, so it is not proposed again.")
                        .withUrl(url);
            case TAKEN_OVER -> Advice.takenOver(standingBranch);
        };
        Outcome told = outcome.with(notice).withCommit(result.commit());
        if (result.state() == StandingPullRequest.State.DECLINED) {
            return told;
        }
        boolean awaitsApproval =
                result.commit().filter(Commit::isByDefaultToken).isPresent();
        return (awaitsApproval ? told.with(Advice.noChecks()) : told).withPull(result.number());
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

    /** Withdraws the standing pull request, now that the branch is up to date at {@code current}. */
    private Outcome tidy(Outcome outcome, String current, Plan.Route route) {
        try {
            OptionalInt closed = route == Plan.Route.COMMIT
                    ? OptionalInt.empty()
                    : standing().withdraw(current);
            return closed.isEmpty()
                    ? outcome
                    : outcome.with(Notice.info("Closed the pull request that is no longer needed.")
                            .withUrl(job.runner().webUrl("pull/" + closed.getAsInt())));
        } catch (GitHubException failure) {
            return outcome.with(Notice.warning(
                    "A leftover branch `" + standingBranch + "` could not be cleared away. " + failure.getMessage()));
        }
    }

    private StandingPullRequest standing() {
        return new StandingPullRequest(api, job.siteKey(), standingBranch, branch);
    }
}
