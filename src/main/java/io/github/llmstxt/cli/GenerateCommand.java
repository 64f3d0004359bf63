package io.github.llmstxt.cli;

import io.github.llmstxt.drift.Drift;
import io.github.llmstxt.finding.Finding;
import io.github.llmstxt.finding.Severity;
import io.github.llmstxt.output.Changes;
import io.github.llmstxt.output.OutputFile;
import io.github.llmstxt.pipeline.Generation;
import io.github.llmstxt.publish.Publication;
import io.github.llmstxt.report.Report;
import io.github.llmstxt.report.ReportFormat;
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
        if (!options.dryRun()) {
            generation.write();
        }
        if (report.isPresent()) {
            console.out().print(options.format().render(report.get()));
        } else if (!options.quiet() || options.dryRun()) {
            List<Finding> shown = generation.findings().stream()
                    .filter(finding -> options.verbose() || finding.severity() != Severity.INFO)
                    .toList();
            console.err().print(shown.isEmpty() ? "" : ReportFormat.TEXT.render(shown));
            console.out().print(summary(generation, changes));
        }
        return ExitStatus.FINE;
    }

    private String summary(Generation generation, Changes changes) {
        StringBuilder text = new StringBuilder();
        for (Publication publication : generation.publications()) {
            text.append(publication.site().title())
                    .append(": ")
                    .append(publication.articles().size());
            text.append(publication.articles().size() == 1 ? " page (" : " pages (")
                    .append(publication.framework())
                    .append(")\n");
        }
        if (changes.isEmpty()) {
            return text + "Up to date.\n";
        }
        String wrote = options.dryRun() ? "Would write " : "Wrote ";
        List<OutputFile> listed = changes.writes().stream()
                .filter(file -> options.verbose() || file.role() != OutputFile.Role.PAGE)
                .limit(options.verbose() ? Long.MAX_VALUE : LISTED_FILES)
                .toList();
        for (OutputFile file : listed) {
            long characters = file.body().characters();
            text.append(wrote).append(file.path());
            text.append(
                    file.role() == OutputFile.Role.MANIFEST
                            ? ""
                            : " (" + characters + " characters, about " + Drift.estimatedTokens(characters)
                                    + " tokens)");
            text.append('\n');
        }
        int others = changes.writes().size() - listed.size();
        text.append(others == 0 ? "" : wrote + others + (others == 1 ? " more file\n" : " more files\n"));
        changes.deletions()
                .forEach(path -> text.append(options.dryRun() ? "Would delete " : "Deleted ")
                        .append(path)
                        .append('\n'));
        return text.toString();
    }
}
