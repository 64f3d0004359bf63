package io.github.llmstxt.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "audit", description = "Not available yet.")
final class AuditCommand implements Callable<Integer> {
    private final Console console;

    AuditCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.err().println("audit is not available yet.");
        return ExitStatus.BAD_INPUT;
    }
}
