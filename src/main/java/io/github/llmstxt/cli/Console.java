package io.github.llmstxt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;

/** The process's surroundings, passed in so that tests can run commands in-process. */
public record Console(
        PrintStream out, PrintStream err, Map<String, String> environment, Path workingDirectory, boolean isTerminal) {

    public static Console ofProcess() {
        return new Console(
                new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                System.getenv(),
                Path.of("").toAbsolutePath(),
                hasTerminal());
    }

    /** From Java 22 to 24 a console exists even without a terminal; elsewhere its presence is the answer. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        int release = Runtime.version().feature();
        return (release < 22 || release > 24) && System.console() != null;
    }

    public Path resolve(String path) {
        return workingDirectory.resolve(path).normalize();
    }
}
