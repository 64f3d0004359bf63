package io.github.llmstxt.cli;

import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.framework.survey.Authorship;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.report.FailOn;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.ReportFormat;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Compare the files with what the sources give, and validate them.")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SharedOptions options;

    @Option(
            names = "--fail-on",
            paramLabel = "error|warning|never",
            description = "The findings that fail the check, besides drift. With never, drift does not either.")
    private FailOn failOn = FailOn.ERROR;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The repository or the site's folder.")
    private String dir = ".";

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Generation generation = options.generate(console, dir);
        Report report = generation.check();
        console.out().print(options.render(report));
        if (options.format() == ReportFormat.TEXT && !options.quiet()) {
            generation.sites().stream()
                    .map(site -> site.survey().index())
                    .filter(index -> index.owner() == Authorship.Owner.BUILD)
                    .forEach(index ->
                            console.out().println(LogText.line(index.answer().text())));
        }
        if (ExitStatus.isBadInput(report.findings())) {
            return ExitStatus.BAD_INPUT;
        }
        boolean fails = failOn.fails(report)
                || (failOn != FailOn.NEVER && !report.drift().isEmpty());
        return fails ? ExitStatus.FINDINGS : ExitStatus.FINE;
    }
}
