package io.github.llmstxt.cli;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.check.index.IndexChecks;
import io.github.llmstxt.check.validate.ValidateRequest;
import io.github.llmstxt.check.validate.Validator;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Progress;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.pipeline.RuleCatalogue;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.ReportFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Lint any llms.txt or llms-full.txt, and the indexes nested in it.")
final class ValidateCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SharedOptions options;

    @Option(names = "--fix", description = "Make the safe repairs in the files, and report what is left.")
    private boolean fix;

    @Option(names = "--site", paramLabel = "DIR", description = "Compare the links with the pages of the site in DIR.")
    private @Nullable String site;

    @Option(
            names = "--sitemap",
            paramLabel = "FILE|URL",
            description = "Report the sitemap's pages that are not listed.")
    private @Nullable String sitemap;

    @Option(names = "--check-links", description = "Request every link.")
    private boolean checkLinks;

    @Option(names = "--no-nested", description = "Do not follow links to other llms.txt files.")
    private boolean noNested;

    @Option(names = "--fail-on", paramLabel = "error|warning|never", description = "The findings that give status 1.")
    private FailOn failOn = FailOn.ERROR;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|URL",
            description = "A file, or the folder or site that has an llms.txt.")
    private List<String> targets = new ArrayList<>();

    ValidateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<Finding> findings = validate(options.job(console, site == null ? "." : site));
        boolean isText = options.format() == ReportFormat.TEXT;
        List<Finding> shown = isText && options.quiet()
                ? findings.stream()
                        .filter(finding -> finding.severity() != Severity.INFO)
                        .toList()
                : findings;
        console.out().print(options.render(shown));
        if (isText) {
            long repairable =
                    findings.stream().filter(IndexChecks::isSafeRepair).count();
            boolean offersFix = repairable > 0 && !fix && targets.stream().noneMatch(Urls::isHttp);
            notice("Validated: " + Findings.tally(findings)
                    + (offersFix ? "; --fix repairs " + repairable + "." : "."));
        }
        return failOn.fails(new Report(findings, Drift.NONE)) ? ExitStatus.FINDINGS : ExitStatus.FINE;
    }

    private List<Finding> validate(SharedOptions.Job job) {
        Settings settings = job.settings();
        RuleCatalogue.requireKnown(settings, job.config());
        Progress progress = options.progress(console);
        try (Validator validator = new Validator(request(job), settings, this::notice, progress)) {
            if (site != null) {
                validator.compareWith(job.repository(), Pipeline.publish(job.repository(), job.request(), progress));
            }
            return validator.run();
        }
    }

    private ValidateRequest request(SharedOptions.Job job) {
        ValidateRequest.Fix fixing = options.dryRun() ? ValidateRequest.Fix.DRY_RUN : ValidateRequest.Fix.WRITE;
        return new ValidateRequest(
                targets,
                console.workingDirectory(),
                Optional.ofNullable(sitemap),
                Optional.ofNullable(job.request().flags().get("site-url")),
                !noNested,
                checkLinks,
                fix ? fixing : ValidateRequest.Fix.NO);
    }

    private void notice(String line) {
        if (!options.quiet()) {
            console.err().println(LogText.line(line));
        }
    }
}
