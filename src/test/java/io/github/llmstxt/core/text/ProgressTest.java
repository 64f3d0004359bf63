package io.github.llmstxt.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final AtomicLong nanos = new AtomicLong();
    private final Progress progress = new Progress(new PrintStream(screen, true, UTF_8), nanos::get);

    @Test
    void aQuickTaskShowsNothing() {
        try (Progress.Task task = progress.start("Work", 2)) {
            task.step();
        }

        assertThat(screen.size()).isZero();
    }

    @Test
    void aSlowTaskShowsABarAndErasesIt() {
        try (Progress.Task task = progress.start("Work", 2)) {
            nanos.set(Duration.ofSeconds(1).toNanos());
            task.step();
        }

        assertThat(screen.toString(UTF_8))
                .contains("Work [############------------] 1/2")
                .endsWith("\r\u001B[K");
    }
}
