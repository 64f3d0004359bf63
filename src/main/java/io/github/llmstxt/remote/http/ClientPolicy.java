package io.github.llmstxt.remote.http;

import java.time.Duration;

/**
 * How patient and how polite a client is.
 *
 * @param timeout the longest silence; a whole exchange may take four times as long
 * @param retries further attempts after a time-out, a dropped connection, a rate limit or a server's error
 * @param backoff the wait before the first retry, doubled for each further one
 * @param longestWait a {@code Retry-After} beyond this ends the retries
 * @param perHost requests in flight to one host
 * @param pause the least time between the starts of two requests to one host
 */
public record ClientPolicy(
        Duration timeout, int retries, Duration backoff, Duration longestWait, int perHost, Duration pause) {
    public static final ClientPolicy DEFAULT = new ClientPolicy(
            Duration.ofSeconds(15), 2, Duration.ofMillis(500), Duration.ofSeconds(30), 4, Duration.ZERO);

    public ClientPolicy withTimeout(Duration value) {
        return new ClientPolicy(value, retries, backoff, longestWait, perHost, pause);
    }
}
