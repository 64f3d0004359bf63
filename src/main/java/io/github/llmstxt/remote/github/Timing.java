package io.github.llmstxt.remote.github;

import io.github.llmstxt.core.finding.ServiceException;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** How long one request may stay silent, and how to let time pass between requests. */
public record Timing(Duration timeout, Consumer<Duration> sleeper) {
    public static final Timing REAL = new Timing(Duration.ofSeconds(60), Timing::sleep);

    /** Waits 1, 2, 4 and then 8 seconds, plus up to one more so that parallel jobs fall out of step. */
    public void backOff(int attempt) {
        long jitter = ThreadLocalRandom.current().nextLong(1000);
        sleeper.accept(Duration.ofSeconds(1L << Math.min(attempt - 1, 3)).plusMillis(jitter));
    }

    private static void sleep(Duration duration) {
        try {
            Thread.sleep(duration.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceException("Interrupted while waiting for GitHub.", e);
        }
    }
}
