package io.github.llmstxt.action;

import io.github.llmstxt.check.eval.Evaluation;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.remote.github.Allowance;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.Conversation;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.remote.github.GitHubException.Reason;
import io.github.llmstxt.remote.github.PullDiff;
import io.github.llmstxt.remote.github.PullRequest;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.AccountPage;
import io.github.llmstxt.report.review.Notice;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells a pull request what it does to the generated files. It never pushes. */
final class PullReview {
    private static final String FEW_REQUESTS =
            "A run with no drift keeps to " + Allowance.WITHOUT_DRIFT + " requests, so ";

    private final Job job;
    private final Allowance allowance;
    private final PullRevisions revisions;
    private final Conversation conversation;
    private final PullRequest pull;
    private final String defaultBranch;

    PullReview(Job job, Api api, Revisions revisions, PullRequest pull, String defaultBranch) {
        this.job = job;
        this.allowance = api.allowance();
        this.revisions = new PullRevisions(job.event(), pull, api, revisions);
        this.conversation = this.revisions.conversation();
        this.pull = pull;
        this.defaultBranch = defaultBranch;
    }

    Outcome run(boolean mayComment) {
        try {
            return review(mayComment);
        } catch (InputException problem) {
            if (mayComment) {
                retract(Account.stoppedBy(problem));
            }
            throw problem;
        }
    }

    /** What an earlier run's comment promised no longer holds. The failed step is notice enough, so none is started. */
    private void retract(Account account) {
        try {
            if (!conversation.hasMovedOn()) {
                conversation.say(job.siteKey(), job.page(job.event().sha()).body(account), false);
            }
        } catch (GitHubException failure) {
            job.runner().print("The comment could not be updated. " + failure.getMessage());
        }
    }

    private Outcome review(boolean mayComment) {
        Revision merged = revisions.merged();
        if (merged.isCurrent()) {
            allowance.noDriftFound();
        }
        Account whole = merged.account();
        Attribution attribution = attribute(merged, whole);
        Account account = account(attribution, merged);
        Outcome outcome =
                Outcome.of(account, attribution.whole(whole.report().drift())).withPull(OptionalInt.of(pull.number()));
        if (!mayComment) {
            return pull.isFromFork() && attribution.isWorthTelling()
                    ? outcome.with(Notice.info("No comment is posted for a pull request from a fork."))
                    : outcome;
        }
        try {
            return comment(outcome, attribution, merged);
        } catch (GitHubException refusal) {
            if (!refusal.is(Reason.DENIED)) {
                throw refusal;
            }
            return attribution.isWorthTelling()
                    ? outcome.with(Advice.permissions(Severity.WARNING, "comment", refusal, "pull-requests"))
                    : outcome;
        }
    }

    private Outcome comment(Outcome outcome, Attribution attribution, Revision merged) {
        if (conversation.hasMovedOn()) {
            return outcome.with(Notice.info("The pull request has a newer commit, whose run will comment."));
        }
        Account comment = attribution.isWorthTelling() ? outcome.account() : resolved(attribution);
        if (!conversation.say(job.siteKey(), job.page(merged.sha()).body(comment), attribution.isWorthTelling())) {
            return outcome.with(Notice.info(FEW_REQUESTS + "it left this long conversation as it is."));
        }
        return attribution.isWorthTelling() ? commentInline(outcome, attribution, merged) : outcome;
    }

    /** The base takes a second generation, so it is left alone where it can tell nothing worth a comment. */
    private Attribution attribute(Revision merged, Account whole) {
        Report report = whole.report();
        if (merged.isCurrent()) {
            boolean hasNothingToLose = !FailOn.WARNING.fails(report) && !hasQuestions(merged);
            if (hasNothingToLose || revisions.diff().filter(PullDiff::isWhole).isEmpty()) {
                // Without the whole diff, an error must not be excused as the base's.
                return Attribution.byLine(
                        report,
                        finding ->
                                finding.severity() == Severity.ERROR || place(finding, merged) == PullDiff.Place.ADDED);
            }
        }
        return revisions
                .base(merged)
                // Comparing reads the questions, which may be a download too many.
                .flatMap(base -> Revisions.ifPossible(() -> Attribution.between(base, merged, whole)))
                .orElseGet(() -> Attribution.allOf(whole));
    }

    private static boolean hasQuestions(Revision merged) {
        return merged.generation().publications().stream()
                .map(Evaluation::questionsOf)
                .anyMatch(merged.sources()::isFile);
    }

    private Account account(Attribution attribution, Revision merged) {
        Report caused = attribution.caused();
        String findings = caused.findings().isEmpty() ? "" : Findings.tally(caused.findings());
        String verdict;
        if (caused.drift().isEmpty()) {
            verdict = findings.isEmpty() ? "nothing to update for this pull request" : findings;
        } else {
            verdict = AccountPage.tally(caused.drift()) + (findings.isEmpty() ? "" : "; " + findings);
        }
        Account account = new Account(verdict, List.of(), caused, attribution.inherited(), attribution.diff());
        return caused.drift().isEmpty() ? account : account.with(nextStep(merged));
    }

    private Notice nextStep(Revision merged) {
        String fix = "run `" + job.localCommand() + "` and commit the result.";
        if (job.inputs().mode() == Mode.CHECK || job.inputs().failOn() == FailOn.DRIFT) {
            return Notice.info("This check fails until you " + fix);
        }
        if (merged.lossOfMostPages().isPresent() && !job.inputs().force()) {
            return Notice.warning(
                    "Most of the site's pages would be gone, and no run commits that by itself. If it is meant, "
                            + fix);
        }
        if (job.inputs().mode() == Mode.AUTO && pull.baseBranch().equals(defaultBranch)) {
            return Notice.info("After the merge, the next run on `" + pull.baseBranch()
                    + "` updates the files by itself. To update them now, " + fix);
        }
        return Notice.info("Merging leaves the files out of date. To update them now, " + fix);
    }

    private static Account resolved(Attribution attribution) {
        String state = attribution.inherited().drift().isEmpty()
                ? "The generated files are up to date"
                : "This pull request no longer changes the generated files";
        return Account.of("all resolved", Account.NOTHING)
                .with(Notice.info(state + ", and nothing that it changes has a warning or an error."));
    }

    private Outcome commentInline(Outcome outcome, Attribution attribution, Revision merged) {
        // In a file that is about to be regenerated, a finding's line is not the line that the diff shows.
        Set<String> regenerated = merged.generation().changes().writes().stream()
                .filter(file -> file.role().isOwned())
                .map(file -> file.path().value())
                .collect(Collectors.toSet());
        List<Finding> anchored = attribution.caused().findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO
                        || finding.suggestion().isPresent())
                .filter(finding -> !regenerated.contains(finding.path()))
                .filter(finding -> place(finding, merged) != PullDiff.Place.OUTSIDE)
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
        try {
            return anchored.isEmpty()
                            || conversation.review(anchored, "These lines affect llms.txt.", AccountPage::inline)
                    ? outcome
                    : outcome.with(Notice.info(FEW_REQUESTS + "it added no inline comments."));
        } catch (GitHubException failure) {
            return outcome.with(
                    Notice.warning("The findings are in the comment, but not inline. " + failure.getMessage()));
        }
    }

    private PullDiff.Place place(Finding finding, Revision merged) {
        return revisions
                .diff()
                .map(diff -> diff.place(finding, merged.snapshot()))
                .orElse(PullDiff.Place.OUTSIDE);
    }
}
