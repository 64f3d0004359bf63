package io.github.llmstxt.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "expand", description = "Not available yet.")
final class ExpandCommand implements Callable<Integer> {
    private final Console console;

    ExpandCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.err().println("expand is not available yet.");
        return ExitStatus.BAD_INPUT;
    }
}
