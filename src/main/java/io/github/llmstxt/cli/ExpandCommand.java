package io.github.llmstxt.cli;

import io.github.llmstxt.check.expand.ExpandRule;
import io.github.llmstxt.check.expand.Expander;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.remote.http.WebClient;
import io.github.llmstxt.report.TextReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "expand", description = "Print an llms.txt and the pages that it lists as one XML context file.")
final class ExpandCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SharedOptions options;

    @Mixin
    private WebOptions web;

    @Option(names = "--optional", description = "Include the Optional section.")
    private boolean optional;

    @Parameters(paramLabel = "FILE|URL", description = "The llms.txt.")
    private String index = "";

    ExpandCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (options.out(console).isPresent()) {
            throw new InputException(
                    "expand prints its result and takes no --out. Redirect it: `> " + FileNames.CONTEXT + "`.");
        }
        boolean fetched = Urls.isHttp(index);
        if (!fetched && !Files.isRegularFile(console.resolve(index))) {
            throw new InputException(index, 1, "there is no such file. Name an llms.txt, or its URL.");
        }
        Path folder = fetched
                ? console.workingDirectory()
                : console.resolve(index).resolve("..").normalize();
        Repository repository = Repository.around(folder, console.workingDirectory());
        String location =
                fetched ? index : repository.pathOf(console.resolve(index)).value();
        List<Finding> findings;
        try (WebClient client = web.client(List.of(index))) {
            findings = new Expander(client, repository, optional)
                    .expand(location, console.out()::print, options.progress(console));
        }
        console.err().print(TextReport.of(findings));
        boolean lacksPages =
                findings.stream().anyMatch(finding -> !finding.rule().equals(ExpandRule.NOT_TEXT.id()));
        return lacksPages ? ExitStatus.FINDINGS : ExitStatus.FINE;
    }
}
