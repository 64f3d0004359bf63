package io.github.llmstxt.cli;

import io.github.llmstxt.check.drift.Drift;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.pipeline.Describer;
import io.github.llmstxt.pipeline.Pipeline;
import io.github.llmstxt.publish.Article;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.remote.model.Model;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Ask a model for the descriptions that pages lack, and save them in a file.")
final class DescribeCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SharedOptions options;

    @Mixin
    private ModelOptions modelOptions;

    @Option(names = "--review", description = "Also flag vague and outdated descriptions that people wrote.")
    private boolean review;

    @Option(names = "--limit", paramLabel = "PAGES", description = "The most pages to send in this run.")
    private int limit = Integer.MAX_VALUE;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The repository or the site's folder.")
    private String dir = ".";

    DescribeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (limit < 0) {
            throw new InputException("--limit must be a number of pages, 0 or more.");
        }
        if (options.out(console).isPresent()) {
            throw new InputException(
                    "describe takes no --out, since its file is committed. Set `model.descriptions` instead.");
        }
        SharedOptions.Job job = options.job(console, dir);
        List<Publication> publications = Pipeline.publish(job.repository(), job.request(), options.progress(console));
        List<Finding> findings = new ArrayList<>();
        int allowance = limit;
        for (Describer describer : Describer.of(job.repository(), publications)) {
            List<Article> pages =
                    describer.pending(review).stream().limit(allowance).toList();
            allowance -= pages.size();
            if (options.dryRun()) {
                pages.forEach(page ->
                        console.out().println(LogText.line(page.page().source().value())));
                tell("Would send " + Wording.count(pages.size(), "page") + " to the model.");
            } else {
                describe(describer, pages);
                findings.addAll(describer.findings());
            }
        }
        console.out().print(options.dryRun() ? "" : options.render(findings));
        return FailOn.ERROR.fails(new Report(findings, Drift.NONE)) ? ExitStatus.FINDINGS : ExitStatus.FINE;
    }

    private void describe(Describer describer, List<Article> pages) {
        if (!pages.isEmpty()) {
            try (Model model = modelOptions.model(console, describer.settings().model())) {
                describer.describe(model, pages, options.progress(console));
            }
        }
        describer.save();
        tell(
                pages.isEmpty()
                        ? "No page needs the model."
                        : "Sent " + Wording.count(pages.size(), "page") + " to the model. Review and commit "
                                + describer.file() + ".");
    }

    private void tell(String message) {
        if (!options.quiet()) {
            console.err().println(message);
        }
    }
}
