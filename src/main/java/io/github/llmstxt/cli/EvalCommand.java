package io.github.llmstxt.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "eval", description = "Not available yet.")
final class EvalCommand implements Callable<Integer> {
    private final Console console;

    EvalCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.err().println("eval is not available yet.");
        return ExitStatus.BAD_INPUT;
    }
}
