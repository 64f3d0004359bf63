package io.github.llmstxt.action;

import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.Commit;
import io.github.llmstxt.remote.github.GitData;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.remote.github.GitHubException.Reason;
import io.github.llmstxt.remote.github.Offers;
import io.github.llmstxt.remote.github.StandingPullRequest;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.AccountPage;
import io.github.llmstxt.report.review.Notice;
import java.util.OptionalInt;

/** Opens, updates and withdraws the standing pull request into one branch, and tells what became of it. */
final class Proposer {
    private final Job job;
    private final GitData git;
    private final StandingPullRequest standing;
    private final String branch;
    private final String standingBranch;

    Proposer(Job job, Api api, String branch, String standingBranch) {
        this.job = job;
        this.git = new GitData(api);
        this.standing = new StandingPullRequest(api, job.siteKey(), standingBranch, branch);
        this.branch = branch;
        this.standingBranch = standingBranch;
    }

    String standingBranch() {
        return standingBranch;
    }

    Offers offers() {
        return standing.offers();
    }

    /** {@code isRequired} unless the run only chose to ask, and so must not fail where it may not. */
    Outcome propose(Proposal proposal, Outcome outcome, boolean isRequired) {
        Account account = proposal.account()
                .withVerdict(AccountPage.tally(proposal.account().report().drift()))
                .with(Notice.info("Merge this to bring the generated files on `" + branch + "` up to date. It is"
                        + " updated in place, and closes by itself once it is not needed."));
        // Links name the branch, so that a push that changes nothing here does not edit the body.
        String body = job.page(branch).body(account);
        var wording = new StandingPullRequest.Wording(
                job.commitMessage(), body, job.inputs().labels(), proposal.described());
        try {
            return proposed(outcome, standing.propose(proposal.draft(), wording));
        } catch (GitHubException refusal) {
            String compare = job.runner().webUrl("compare/" + branch + "..." + standingBranch);
            Severity severity = isRequired ? Severity.ERROR : Severity.WARNING;
            Status status = isRequired ? Status.FAILURE : Status.FINE;
            if (refusal.is(Reason.PULL_REQUESTS_DISABLED)) {
                return outcome.with(Advice.pullRequestsDisabled(severity, compare))
                        .failing(status);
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
                return outcome.with(Advice.refusedStandingBranch(severity, standingBranch, refusal))
                        .failing(status);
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

    /** Withdraws the standing pull request, now that the branch is up to date at {@code current}. */
    Outcome withdraw(Outcome outcome, String current) {
        try {
            OptionalInt closed = standing.withdraw(current);
            return closed.isEmpty()
                    ? outcome
                    : outcome.with(Notice.info("Closed the pull request that is no longer needed.")
                            .withUrl(job.runner().webUrl("pull/" + closed.getAsInt())));
        } catch (GitHubException failure) {
            return outcome.with(Notice.warning(
                    "A leftover branch `" + standingBranch + "` could not be cleared away. " + failure.getMessage()));
        }
    }
}
