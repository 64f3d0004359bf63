package io.github.llmstxt.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "action", description = "Not available yet.")
final class ActionCommand implements Callable<Integer> {
    private final Console console;

    ActionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.err().println("action is not available yet.");
        return ExitStatus.BAD_INPUT;
    }
}
