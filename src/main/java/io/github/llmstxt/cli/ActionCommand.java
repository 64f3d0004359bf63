package io.github.llmstxt.cli;

import io.github.llmstxt.action.Action;
import io.github.llmstxt.remote.github.Timing;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "action", description = "Run as a GitHub Action, on the inputs and event in the environment.")
final class ActionCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    ActionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return switch (new Action(console.environment(), console.out(), Timing.REAL).run()) {
            case FINE -> ExitStatus.FINE;
            case FINDINGS -> ExitStatus.FINDINGS;
            case BAD_INPUT -> ExitStatus.BAD_INPUT;
            case FAILURE -> ExitStatus.FAILURE;
        };
    }
}
