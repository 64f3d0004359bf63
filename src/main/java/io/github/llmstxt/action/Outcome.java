package io.github.llmstxt.action;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.text.Names;
import io.github.llmstxt.remote.github.Commit;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.AccountPage;
import io.github.llmstxt.report.review.Notice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param report all drift and findings, where the account may show only a pull request's share
 * @param mended whether the drift is gone from the branch, or left to a newer run
 */
record Outcome(
        Account account, Report report, Status status, boolean mended, Optional<String> commit, OptionalInt pull) {
    static Outcome of(Account account) {
        return of(account, account.report());
    }

    static Outcome of(Account account, Report report) {
        return new Outcome(account, report, Status.FINE, false, Optional.empty(), OptionalInt.empty());
    }

    static Outcome failed(String verdict, @Nullable String why) {
        return of(Account.of(verdict, Account.NOTHING))
                .with(Notice.error(String.valueOf(why)))
                .failing(Status.FAILURE);
    }

    static String verdict(Report report) {
        if (!report.drift().isEmpty()) {
            return "out of date, " + AccountPage.tally(report.drift());
        }
        return "up to date" + (report.findings().isEmpty() ? "" : ", with " + Findings.tally(report.findings()));
    }

    /** Nothing is said twice. */
    Outcome with(Notice notice) {
        return account.notices().contains(notice)
                ? this
                : new Outcome(account.with(notice), report, status, mended, commit, pull);
    }

    /** For a run on a branch, whose account shows the whole report. */
    Outcome withFindings(List<Finding> more) {
        Report all = new Report(
                Stream.concat(report.findings().stream(), more.stream())
                        .sorted()
                        .toList(),
                report.drift());
        Account told = new Account(account.verdict(), account.notices(), all, account.inherited(), account.diff());
        return new Outcome(told, all, status, mended, commit, pull);
    }

    Outcome withVerdict(String verdict) {
        return new Outcome(account.withVerdict(verdict), report, status, mended, commit, pull);
    }

    Outcome withCommit(Optional<Commit> made) {
        return new Outcome(account, report, status, mended, made.map(Commit::sha), pull);
    }

    Outcome withCommitOf(Outcome other) {
        return new Outcome(account, report, status, mended, other.commit, pull);
    }

    Outcome withPull(OptionalInt number) {
        return new Outcome(account, report, status, mended, commit, number);
    }

    Outcome asMended() {
        return new Outcome(account, report, status, true, commit, pull);
    }

    Outcome failing(Status failure) {
        return new Outcome(account, report, failure, mended, commit, pull);
    }

    /**
     * Fails a run that went well if its drift or findings reach the level, and says so. Except under {@code check}, a
     * pull request answers only for its own findings: those of its base fail the base's runs.
     */
    Outcome judged(Mode mode, FailOn failOn) {
        List<Finding> findings = (mode == Mode.CHECK ? report : account.report()).findings();
        Report standing = new Report(findings, mended ? Drift.NONE : report.drift());
        boolean forDrift = !standing.drift().isEmpty()
                && (failOn == FailOn.DRIFT || (mode == Mode.CHECK && failOn != FailOn.NEVER));
        if (status != Status.FINE || !(forDrift || failOn.fails(standing))) {
            return this;
        }
        String why = forDrift
                ? "because the generated files are out of date."
                : "on " + Findings.tally(findings) + ", under `fail-on: " + Names.kebab(failOn) + "`.";
        return with(Notice.error("This step fails " + why)).failing(Status.FINDINGS);
    }
}
