package io.github.llmstxt.cli;

import io.github.llmstxt.check.audit.Audit;
import io.github.llmstxt.check.audit.AuditTarget;
import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.remote.http.WebClient;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "audit", description = "Check a live site as an AI agent meets it.")
final class AuditCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SharedOptions options;

    @Mixin
    private WebOptions web;

    @Option(names = "--fail-on", paramLabel = "error|warning|never", description = "The findings that fail the audit.")
    private FailOn failOn = FailOn.ERROR;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "URL",
            description = "The site's home or its llms.txt. By default, the URL of the site in DIR.")
    private @Nullable String url;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DIR",
            description = "The site's repository, whose committed index the live one must match.")
    private @Nullable String dir;

    AuditCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<AuditTarget> targets = targets();
        Report report;
        try (WebClient client =
                web.client(targets.stream().map(AuditTarget::url).toList())) {
            report = new Report(Audit.of(targets, client, options.progress(console)), Drift.NONE);
        }
        console.out().print(options.render(report.findings()));
        if (!options.quiet()) {
            String sites = targets.stream().map(AuditTarget::url).collect(Collectors.joining(", "));
            console.err().println("Audited " + sites + ": " + Findings.tally(report.findings()) + ".");
        }
        return failOn.fails(report) ? ExitStatus.FINDINGS : ExitStatus.FINE;
    }

    private List<AuditTarget> targets() {
        if (url == null || (dir == null && !Urls.isHttp(url) && Files.isDirectory(console.resolve(url)))) {
            return sitesIn(Objects.requireNonNullElse(url, "."));
        }
        if (dir == null) {
            // The config here may be another site's, so only the flag makes the URL a preview.
            SharedOptions.Job job = options.job(console, ".");
            Optional<String> publicUrl =
                    Optional.ofNullable(job.request().flags().get("site-url"));
            return List.of(new AuditTarget(url, publicUrl, job.settings(), Optional.empty()));
        }
        List<AuditTarget> sites = sitesIn(dir);
        if (sites.size() > 1) {
            throw new InputException(dir + " has " + sites.size()
                    + " sites or variants, and one URL cannot stand for them all. Leave the URL out.");
        }
        return List.of(sites.get(0).previewedAt(url));
    }

    private List<AuditTarget> sitesIn(String folder) {
        SharedOptions.Job job = options.job(console, folder);
        return AuditTarget.of(
                Pipeline.publish(job.repository(), job.request(), options.progress(console)),
                job.repository().stored());
    }
}
