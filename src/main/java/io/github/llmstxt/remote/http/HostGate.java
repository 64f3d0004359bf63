package io.github.llmstxt.remote.http;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Paces the requests to one host, and stops asking a host that has stopped answering. */
final class HostGate {
    /** Without this, thousands of links to one dead host would each wait out every retry. */
    private static final int TIMEOUTS_IN_A_ROW = 24;

    private final Semaphore slots;
    private final long pauseNanos;
    private final AtomicInteger timeouts = new AtomicInteger();
    private long nextStart = System.nanoTime();

    HostGate(ClientPolicy policy) {
        this.slots = new Semaphore(policy.perHost(), true);
        this.pauseNanos = policy.pause().toNanos();
    }

    /** Makes the exchange once the host has a free slot and its pause is over. */
    Reply pass(Supplier<Reply> exchange, List<String> trail) throws InterruptedException {
        slots.acquire();
        try {
            if (hasGivenUp()) {
                return Reply.failed(trail, Outcome.TIMED_OUT, "the host has stopped answering");
            }
            TimeUnit.NANOSECONDS.sleep(reserveStart());
            Reply reply = exchange.get();
            timeouts.updateAndGet(count -> reply.outcome() == Outcome.TIMED_OUT ? count + 1 : 0);
            return reply;
        } finally {
            slots.release();
        }
    }

    boolean hasGivenUp() {
        return timeouts.get() >= TIMEOUTS_IN_A_ROW;
    }

    /** Delays every request to the host, as a rate limit asks. */
    synchronized void holdFor(Duration wait) {
        long now = System.nanoTime();
        nextStart = now + Math.max(nextStart - now, wait.toNanos());
    }

    /** How long the caller must wait for its turn. */
    private synchronized long reserveStart() {
        long now = System.nanoTime();
        long wait = Math.max(0, nextStart - now);
        nextStart = now + wait + pauseNanos;
        return wait;
    }
}
