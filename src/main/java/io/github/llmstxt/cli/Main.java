package io.github.llmstxt.cli;

import io.github.llmstxt.core.source.Parallel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The process's entry point. */
public final class Main {
    private static final String RELAUNCHED = "llmstxt.relaunched";

    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (garblesFileNames()) {
            System.exit(relaunchInUtf8());
        }
        Runnable run = () -> System.exit(Cli.run(Console.ofProcess(), args));
        new Thread(null, run, "llmstxt", Parallel.STACK_BYTES).start();
    }

    /** On Linux the JVM takes the encoding of file names from the locale at start-up, and no flag changes it. */
    private static boolean garblesFileNames() {
        return System.getProperty("os.name").equals("Linux")
                && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))
                && !Boolean.getBoolean(RELAUNCHED);
    }

    private static int relaunchInUtf8() throws IOException, InterruptedException {
        // Decoded arguments have already lost their non-ASCII bytes, so the raw ones are passed in an argument file.
        List<String> raw = List.of(Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1)
                .split("\0", -1));
        StringBuilder quoted = new StringBuilder();
        for (String argument : raw.subList(1, raw.size() - 1)) {
            quoted.append('"')
                    .append(argument.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"))
                    .append("\"\n");
        }
        Path argumentFile = Files.createTempFile("llmstxt", ".args");
        try {
            Files.writeString(argumentFile, quoted, StandardCharsets.ISO_8859_1);
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            ProcessBuilder child =
                    new ProcessBuilder(java, "-D" + RELAUNCHED + "=true", "@" + argumentFile).inheritIO();
            child.environment().put("LC_ALL", "C.UTF-8");
            return child.start().waitFor();
        } finally {
            Files.delete(argumentFile);
        }
    }
}
