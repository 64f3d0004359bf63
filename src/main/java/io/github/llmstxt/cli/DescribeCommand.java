package io.github.llmstxt.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "describe", description = "Not available yet.")
final class DescribeCommand implements Callable<Integer> {
    private final Console console;

    DescribeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.err().println("describe is not available yet.");
        return ExitStatus.BAD_INPUT;
    }
}
