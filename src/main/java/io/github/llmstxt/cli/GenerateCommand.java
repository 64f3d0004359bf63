package io.github.llmstxt.cli;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Severity;
import io.github.llmstxt.core.text.LogText;
import io.github.llmstxt.core.text.Wording;
import io.github.llmstxt.framework.survey.Survey;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.pipeline.SurveyedSite;
import io.github.llmstxt.publish.output.Changes;
import io.github.llmstxt.publish.output.OutputFile;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.ReportFormat;
import io.github.llmstxt.report.TextReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Write llms.txt and related files where the site serves them from.")
final class GenerateCommand implements Callable<Integer> {
    private static final int LISTED_FILES = 12;

    private final Console console;

    @Mixin
    private SharedOptions options;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The repository or the site's folder.")
    private String dir = ".";

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Generation generation = options.generate(console, dir);
        Changes changes = generation.changes();
        // Drift compares with the old files, so it is taken before they are replaced.
        Optional<Report> report = options.format() == ReportFormat.TEXT
                ? Optional.empty()
                : Optional.of(new Report(generation.findings(), generation.drift()));
        boolean isStopped = ExitStatus.isBadInput(generation.findings());
        if (!options.dryRun() && !isStopped) {
            generation.write();
        }
        if (report.isPresent()) {
            console.out().print(options.render(report.get()));
        } else if (!options.quiet() || options.dryRun()) {
            List<Finding> shown = generation.findings().stream()
                    .filter(finding -> options.verbose() || finding.severity() != Severity.INFO)
                    .toList();
            console.err().print(TextReport.of(shown));
            if (!isStopped) {
                summary(generation, changes).forEach(line -> console.out().println(LogText.line(line)));
            }
        }
        return isStopped ? ExitStatus.BAD_INPUT : ExitStatus.FINE;
    }

    private List<String> summary(Generation generation, Changes changes) {
        List<String> lines = new ArrayList<>();
        boolean writesNothing =
                generation.files().stream().noneMatch(file -> file.role().isOwned());
        for (SurveyedSite site : generation.sites()) {
            Survey survey = site.survey();
            // What the sources state needs no telling, but an inference and another owner do.
            lines.addAll(survey.inferences());
            if (survey.index().isTheirs()) {
                lines.add(survey.index().answer().text());
            }
            site.variants().stream()
                    .filter(publication -> !writesNothing)
                    .forEach(publication -> lines.add(publication.site().title() + ": "
                            + Wording.count(publication.articles().size(), "page") + " (" + publication.framework()
                            + ")"));
        }
        if (changes.isEmpty()) {
            lines.add(writesNothing ? "Nothing was written." : "Up to date.");
        }
        String wrote = options.dryRun() ? "Would write " : "Wrote ";
        List<OutputFile> listed = changes.writes().stream()
                .filter(file -> options.verbose() || file.role() != OutputFile.Role.PAGE)
                .limit(options.verbose() ? Long.MAX_VALUE : LISTED_FILES)
                .toList();
        for (OutputFile file : listed) {
            boolean isTheirs = generation.sites().stream()
                    .anyMatch(site -> site.survey().index().isTheirs()
                            && site.survey().index().file().equals(file.path()));
            if (isTheirs && options.out(console).isEmpty()) {
                lines.add((options.dryRun() ? "Would edit " : "Edited ") + file.path() + " as the findings say");
                continue;
            }
            boolean isForReaders = file.role() != OutputFile.Role.MANIFEST;
            lines.add(wrote
                    + file.path()
                    + (isForReaders ? ": " + Wording.size(file.body().characters()) : ""));
        }
        int others = changes.writes().size() - listed.size();
        if (others > 0) {
            lines.add(wrote + Wording.count(others, "more file"));
        }
        changes.deletions().forEach(path -> lines.add((options.dryRun() ? "Would delete " : "Deleted ") + path));
        return lines;
    }
}
