package io.github.llmstxt.action;

import io.github.llmstxt.check.audit.Audit;
import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.remote.github.TrackingIssue;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.Notice;
import java.util.function.Supplier;

/** {@code mode: audit}: checks the live site, and keeps one issue about it if the config asks. */
final class SiteAudit {
    private final Job job;
    private final Supplier<Api> api;

    /** GitHub is needed only for the issue. */
    SiteAudit(Job job, Supplier<Api> api) {
        this.job = job;
        this.api = api;
    }

    Outcome run() {
        if (job.event().isAboutChange()) {
            return Outcome.of(Account.of("audit skipped", Account.NOTHING))
                    .with(Notice.warning("The live site says nothing about a push or a pull request, so it is not"
                            + " audited for one. Run `mode: audit` on a `schedule` or by `workflow_dispatch`."));
        }
        Generation generation = job.generateFromDisk();
        Outcome outcome = audit(generation);
        boolean tracked = generation.publications().stream()
                .anyMatch(site -> site.settings().audit().issue());
        return tracked ? track(outcome) : outcome;
    }

    private Outcome audit(Generation generation) {
        try {
            Report report = new Report(
                    Audit.of(generation.publications(), job.workspace().stored()), Drift.NONE);
            return Outcome.of(Account.of("the audit has " + Findings.tally(report.findings()), report));
        } catch (ServiceException unreachable) {
            return Outcome.failed("the live site does not answer", unreachable.getMessage());
        }
    }

    private Outcome track(Outcome outcome) {
        TrackingIssue issue = new TrackingIssue(api.get(), job.siteKey());
        String body = job.page("HEAD").body(outcome.account());
        try {
            if (outcome.status() == Status.FINE && !FailOn.WARNING.fails(outcome.report())) {
                issue.close(body);
                return outcome;
            }
            int number = issue.keep(
                    "Problems with the live " + job.subject(),
                    body,
                    job.inputs().labels());
            return outcome.with(
                    Notice.info("Tracked in an issue.").withUrl(job.runner().webUrl("issues/" + number)));
        } catch (GitHubException refusal) {
            if (!refusal.is(GitHubException.Reason.DENIED)) {
                // Many repositories have issues turned off, and the findings still belong in the summary.
                return outcome.with(Notice.error("The audit's issue could not be kept. " + refusal.getMessage()))
                        .failing(Status.FAILURE);
            }
            return outcome.with(Advice.permissions(Severity.WARNING, "keep the audit's issue", refusal, "issues"));
        }
    }
}
