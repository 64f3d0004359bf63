package io.github.llmstxt.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a committed file, or a marked part of one, equal to what the code says. */
public final class Generated {
    private static final String BEGIN = "<!-- generated -->\n";
    private static final String END = "<!-- /generated -->";

    private Generated() {}

    /** With {@code -Dupdate} the file is rewritten first. */
    public static void assertCurrent(Path file, String expected) throws IOException {
        String text = Files.exists(file) ? Files.readString(file) : "";
        String wanted = text.contains(BEGIN)
                ? text.substring(0, text.indexOf(BEGIN) + BEGIN.length()) + expected + text.substring(text.indexOf(END))
                : expected;
        if (System.getProperty("update") != null) {
            Files.writeString(file, wanted);
        }
        assertThat(Files.readString(file))
                .as("%s is stale: run mvn test -Dupdate", file)
                .isEqualTo(wanted);
    }
}
