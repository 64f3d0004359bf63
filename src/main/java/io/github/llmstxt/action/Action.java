package io.github.llmstxt.action;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.remote.github.Api;
import io.github.llmstxt.remote.github.GitHubException;
import io.github.llmstxt.remote.github.PullRequest;
import io.github.llmstxt.remote.github.Timing;
import io.github.llmstxt.report.DriftText;
import io.github.llmstxt.report.JsonReport;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.review.Account;
import io.github.llmstxt.report.review.AccountPage;
import io.github.llmstxt.report.review.Notice;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The GitHub Action: reads the runner's environment, does what the mode and event call for, and reports. */
public final class Action {
    /** A job's outputs may hold 1 MB together, counted in UTF-16. */
    private static final int MOST_OUTPUT_CHARACTERS = 200_000;

    private static final int MOST_LOGGED_FILES = 20;

    private final Runner runner;
    private final Timing timing;
    private AccountPage page = new AccountPage("", "");

    public Action(Map<String, String> environment, PrintStream log, Timing timing) {
        this.runner = new Runner(environment, log);
        this.timing = timing;
    }

    /** Every run, a failed one too, leaves a job summary, annotations and outputs. */
    public Status run() {
        runner.maskModelKey();
        Outcome outcome = attempt();
        Account account = outcome.account();
        runner.print("llms.txt: " + account.verdict());
        outcome.report().drift().files().stream()
                .limit(MOST_LOGGED_FILES)
                .forEach(file -> runner.print("  " + file.path() + ": " + DriftText.sizeChange(file)));
        // The runner shows ten of each level, and a pull request's own findings should be among them.
        Set<Finding> findings = new LinkedHashSet<>(account.report().findings());
        findings.addAll(outcome.report().findings());
        runner.annotate(account.notices(), List.copyOf(findings));
        runner.summarize(page.summary(account));
        runner.setOutputs(outputs(outcome));
        return outcome.status();
    }

    private Outcome attempt() {
        try {
            Inputs inputs = Inputs.from(runner.environment());
            Event event = runner.event();
            if (event.isDeletion()) {
                return Outcome.of(Account.of("skipped, since the push deleted its branch or tag", Account.NOTHING));
            }
            Job job = Job.of(runner, inputs, event);
            page = job.page(event.sha());
            return perform(job).judged(inputs.mode(), inputs.failOn());
        } catch (InputException problem) {
            return Outcome.of(Account.stoppedBy(problem)).failing(Status.BAD_INPUT);
        } catch (ServiceException failure) {
            if (failure instanceof GitHubException refusal && refusal.is(GitHubException.Reason.DENIED)) {
                return Outcome.of(Account.of("failed", Account.NOTHING))
                        .with(Advice.permissions(
                                Severity.ERROR, "read what this run needs", refusal, "contents", "pull-requests"))
                        .failing(Status.FAILURE);
            }
            return Outcome.failed("failed", failure.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return Outcome.failed("failed", "Out of memory. Use a larger runner, or leave pages out with `exclude`.");
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError bug) {
            if (runner.isDebugging()) {
                Stream.of(bug.getStackTrace()).forEach(frame -> runner.print("  at " + frame));
            }
            return Outcome.failed(
                    "failed",
                    "Internal error: " + bug + ". Please report it, with the log of a rerun with debug logging.");
        }
    }

    private Api connect(Job job) {
        return new Api(runner.access(job.inputs().token()), timing);
    }

    private Outcome perform(Job job) {
        Mode mode = job.inputs().mode();
        if (mode == Mode.AUDIT) {
            return new SiteAudit(job, () -> connect(job)).run();
        }
        if (mode == Mode.WRITE || job.request().out().isPresent()) {
            return onDisk(job);
        }
        Api api = connect(job);
        Revisions revisions = new Revisions(job, api);
        if ((mode == Mode.AUTO || mode == Mode.CHECK)
                && job.writesIntoBuild(revisions.snapshot(job.event().sha()))) {
            return onDisk(job);
        }
        String defaultBranch = job.event().defaultBranch().orElseGet(api::defaultBranch);
        Plan plan = Plan.of(mode, job.event(), defaultBranch);
        if (plan instanceof Plan.Update update) {
            return new BranchUpdate(job, api, revisions, timing, update.branch(), defaultBranch)
                    .run(revisions.checkedOut(), update.route());
        }
        if (plan instanceof Plan.UpdateHead update) {
            PullRequest pull = update.pull();
            return new BranchUpdate(job, api, revisions, timing, pull.headBranch(), defaultBranch)
                    .run(new PullRevisions(job.event(), pull, api, revisions).toCommitOn(), Plan.Route.COMMIT)
                    .withPull(OptionalInt.of(pull.number()));
        }
        if (plan instanceof Plan.Review review) {
            return new PullReview(job, api, revisions, review.pull(), defaultBranch).run(review.mayComment());
        }
        return reportOnly(job, revisions.checkedOut(), ((Plan.ReportOnly) plan).reason());
    }

    private static Outcome reportOnly(Job job, Revision revision, String reason) {
        Outcome outcome = Outcome.of(revision.account());
        String advice =
                (reason + " To update the files, run `" + job.localCommand() + "` and commit the result.").strip();
        return revision.isCurrent() ? outcome : outcome.with(Notice.info(advice));
    }

    /** Writing, and anything in a build folder, concerns the disk alone. */
    private static Outcome onDisk(Job job) {
        Generation generation = job.generateFromDisk();
        Report report = generation.check();
        String verdict = Outcome.verdict(report);
        if (job.inputs().mode() != Mode.CHECK && !report.drift().isEmpty()) {
            generation.write();
            verdict = "written, " + AccountPage.tally(report.drift());
        }
        return Outcome.of(new Account(verdict, Advice.otherOwners(generation), report, Account.NOTHING, ""));
    }

    private Map<String, String> outputs(Outcome outcome) {
        Report report = outcome.report();
        OptionalInt pull = outcome.pull();
        Map<String, String> outputs = new LinkedHashMap<>();
        outputs.put("changed", String.valueOf(!report.drift().isEmpty()));
        outputs.put("files", fit(report, Action::paths));
        outputs.put("commit-sha", outcome.commit().orElse(""));
        outputs.put("pr-number", pull.isPresent() ? String.valueOf(pull.getAsInt()) : "");
        outputs.put("pr-url", pull.isPresent() ? runner.webUrl("pull/" + pull.getAsInt()) : "");
        outputs.put("errors", String.valueOf(report.count(Severity.ERROR)));
        outputs.put("warnings", String.valueOf(report.count(Severity.WARNING)));
        outputs.put("report", fit(report, whole -> JsonReport.of(whole).strip()));
        return outputs;
    }

    private static String paths(Report report) {
        return report.drift().files().stream().map(file -> file.path().value()).collect(Collectors.joining("\n"));
    }

    /** Shortens the report's lists until its rendering fits in an output. */
    private static String fit(Report report, Function<Report, String> render) {
        String text = render.apply(report);
        for (int most = 4096; text.length() > MOST_OUTPUT_CHARACTERS; most /= 2) {
            Drift drift = report.drift();
            text = render.apply(new Report(
                    first(most, report.findings()), new Drift(first(most, drift.files()), first(most, drift.pages()))));
        }
        return text;
    }

    private static <T> List<T> first(int most, List<T> items) {
        return items.subList(0, Math.min(most, items.size()));
    }
}
