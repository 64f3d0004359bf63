package io.github.llmstxt.remote.http;

/** How a request ended. Only {@link #BROKEN} shows that a link is wrong; the others leave it open. */
public enum Outcome {
    OK,
    /** No such page or host, a server's error, a bad certificate or a redirect loop. */
    BROKEN,
    TIMED_OUT,
    /** The server turned this client away: a login, a rate limit or a challenge. */
    BLOCKED,
    /** Not sent, because it led to a private address on a host that the user did not name. */
    PRIVATE
}
