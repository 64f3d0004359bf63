package io.github.llmstxt.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "init", description = "Not available yet.")
final class InitCommand implements Callable<Integer> {
    private final Console console;

    InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.err().println("init is not available yet.");
        return ExitStatus.BAD_INPUT;
    }
}
