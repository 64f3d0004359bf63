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
        List<Describer> describers = Describer.of(job.repository(), publications);
        for (Describer describer : describers) {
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
        boolean failed =
                Describer.Tally.of(describers).unusable() > 0 || FailOn.ERROR.fails(new Report(findings, Drift.NONE));
        return failed ? ExitStatus.FINDINGS : ExitStatus.FINE;
    }

    private void describe(Describer describer, List<Article> pages) {
        if (!pages.isEmpty()) {
            try (Model model = modelOptions.model(console, describer.settings().model())) {
                // Each batch is saved as it comes, so a run that fails is not paid for twice.
                describer.describe(model, pages, options.progress(console), describer::save);
            }
        }
        describer.save();
        Describer.Tally tally = Describer.Tally.of(List.of(describer));
        int left = describer.pending(review).size() - tally.unusable();
        if (pages.isEmpty() && left == 0) {
            tell("No page needs the model.");
        } else {
            tell(tally.text(left) + (tally.usable() == 0 ? "" : " Review and commit " + describer.file() + "."));
        }
    }

    private void tell(String message) {
        if (!options.quiet()) {
            console.err().println(message);
        }
    }
}
