package io.github.llmstxt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.ServiceException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Parses the command line, runs the command, and turns what goes wrong into a message and an exit status. */
public final class Cli {
    private static final List<String> COMMANDS = List.of(
            "generate", "check", "inspect", "validate", "init", "audit", "expand", "eval", "describe", "action");

    private Cli() {}

    public static int run(Console console, String... args) {
        boolean verbose = List.of(args).contains("--verbose") || List.of(args).contains("-v");
        CommandLine line = commandLine(console, args);
        line.setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, console, verbose));
        try {
            return line.execute(args);
        } catch (StackOverflowError | OutOfMemoryError | AssertionError | LinkageError failure) {
            return explain(failure, console, verbose);
        }
    }

    static CommandLine commandLine(Console console, String... args) {
        CommandSpec spec = CommandSpec.create().name("llmstxt").version("llmstxt " + version());
        spec.usageMessage().description("Keeps a project's llms.txt true to its docs sources.");
        CommandLine line = new CommandLine(spec);
        // Inspecting a command's class takes time, so only the one that is asked for is set up.
        boolean named = args.length > 0 && COMMANDS.contains(args[0]);
        spec.mixinStandardHelpOptions(!named);
        for (String name : named ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name, console));
        }
        return line.setOut(new PrintWriter(console.out(), true, UTF_8))
                .setErr(new PrintWriter(console.err(), true, UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
    }

    private static Callable<Integer> command(String name, Console console) {
        return switch (name) {
            case "generate" -> new GenerateCommand(console);
            case "check" -> new CheckCommand(console);
            case "inspect" -> new InspectCommand(console);
            case "validate" -> new ValidateCommand(console);
            case "init" -> new InitCommand(console);
            case "audit" -> new AuditCommand(console);
            case "expand" -> new ExpandCommand(console);
            case "eval" -> new EvalCommand(console);
            case "describe" -> new DescribeCommand(console);
            default -> new ActionCommand(console);
        };
    }

    private static String version() {
        return Objects.requireNonNullElse(Cli.class.getPackage().getImplementationVersion(), "(development build)");
    }

    private static int explain(Throwable failure, Console console, boolean verbose) {
        String message;
        if (failure instanceof InputException input) {
            message = input.toConsoleLine();
        } else if (failure instanceof ServiceException) {
            message = "error: " + failure.getMessage();
        } else if (failure instanceof OutOfMemoryError) {
            message =
                    "error: out of memory. Give Java more with JAVA_TOOL_OPTIONS=-Xmx2g, or leave pages out with `exclude`.";
        } else {
            message = "internal error: " + failure + ". Please report it, with the output of --verbose.";
        }
        console.err().println(message);
        if (verbose) {
            failure.printStackTrace(console.err());
        }
        return failure instanceof InputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILURE;
    }
}
