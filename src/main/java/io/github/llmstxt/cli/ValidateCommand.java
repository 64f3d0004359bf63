package io.github.llmstxt.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "validate", description = "Not available yet.")
final class ValidateCommand implements Callable<Integer> {
    private final Console console;

    ValidateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.err().println("validate is not available yet.");
        return ExitStatus.BAD_INPUT;
    }
}
