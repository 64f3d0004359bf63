package io.github.llmstxt.remote.http;

import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.site.FileNames;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.text.InlineText;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;
import okhttp3.Dns;
import okhttp3.HttpUrl;

/**
 * The client for every request that does not go to GitHub. It limits the load on each host, bounds time, retries,
 * redirects and bodies, and reaches private addresses only on hosts that the user named. Safe across threads.
 */
public final class WebClient implements AutoCloseable {
    public static final String USER_AGENT = "llmstxt-action";

    private static final int MAX_REDIRECTS = 10;
    private static final int THREADS = 16;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final ClientPolicy policy;
    private final Transport transport;
    private final Map<String, HostGate> gates = new ConcurrentHashMap<>();

    WebClient(Collection<String> namedUrls, ClientPolicy policy, Dns resolver) {
        List<String> hosts =
                namedUrls.stream().flatMap(url -> WebUrls.host(url).stream()).toList();
        this.policy = policy;
        this.transport = new Transport(new AddressGuard(hosts), resolver, policy.timeout());
    }

    /** A client for which the hosts of these URLs, and no others, may be private. What is no URL is ignored. */
    public static WebClient trusting(Collection<String> namedUrls, ClientPolicy policy) {
        return new WebClient(namedUrls, policy, Dns.SYSTEM);
    }

    public Reply get(String url) {
        return send(Fetch.get(url));
    }

    /** The index at a URL. That of a folder or a host stands for the llms.txt in it, with or without its last slash. */
    public Reply getIndex(String url) {
        String path = WebUrls.path(url);
        String inFolder = WebUrls.resolve(url, path + (path.endsWith("/") ? "" : "/") + FileNames.INDEX)
                .orElse(url);
        if (path.endsWith("/")) {
            return get(inFolder);
        }
        Reply named = get(url);
        if (path.endsWith(".txt") || !(named.isNotFound() || named.isHtml())) {
            return named;
        }
        Reply found = get(inFolder);
        return found.isOk() ? found : named;
    }

    /** Never throws for what a server or the network does: see {@link Reply#outcome}. */
    public Reply send(Fetch fetch) {
        return send(fetch, reply -> false);
    }

    /** The same, where {@code isFinal} knows errors that no retry will mend, whatever their status. */
    public Reply send(Fetch fetch, Predicate<Reply> isFinal) {
        List<String> trail = new ArrayList<>(List.of(fetch.url()));
        HttpUrl url = HttpUrl.parse(fetch.url());
        while (url != null) {
            Reply reply = withRetries(fetch, url, trail, isFinal);
            Optional<String> location = reply.header("Location");
            if (fetch.method() == Fetch.Method.POST || !REDIRECTS.contains(reply.status()) || location.isEmpty()) {
                return reply;
            }
            if (trail.size() > MAX_REDIRECTS) {
                return Reply.failed(trail, Outcome.BROKEN, "more than " + MAX_REDIRECTS + " redirects");
            }
            url = url.resolve(location.get());
            trail.add(url == null ? InlineText.oneLine(location.get()) : url.toString());
        }
        return Reply.failed(trail, Outcome.BROKEN, "not an HTTP or HTTPS URL");
    }

    /** Does work that waits on the network for many inputs at once. The results keep the inputs' order. */
    public <T, R> List<R> each(List<T> inputs, Function<T, R> work) {
        ExecutorService pool =
                Executors.newFixedThreadPool(THREADS, task -> new Thread(null, task, "http", Parallel.STACK_BYTES));
        try {
            List<CompletableFuture<R>> results = inputs.stream()
                    .map(input -> CompletableFuture.supplyAsync(() -> work.apply(input), pool))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    @Override
    public void close() {
        transport.close();
    }

    private Reply withRetries(Fetch fetch, HttpUrl url, List<String> trail, Predicate<Reply> isFinal) {
        HostGate gate = gates.computeIfAbsent(url.host(), host -> new HostGate(policy));
        try {
            for (int attempt = 0; ; attempt++) {
                Reply reply = gate.pass(() -> transport.exchange(fetch, url, trail), trail);
                Optional<Duration> asked = retryAfter(reply);
                Duration wait = asked.orElse(policy.backoff().multipliedBy(1L << attempt));
                if (attempt >= policy.retries()
                        || !mayPass(reply)
                        || isFinal.test(reply)
                        || gate.hasGivenUp()
                        || wait.compareTo(policy.longestWait()) > 0) {
                    return reply;
                }
                if (asked.isPresent() || reply.status() == 429) {
                    gate.holdFor(wait);
                }
                Thread.sleep(wait.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceException("interrupted", e);
        }
    }

    /** Whether the trouble may be over by the next attempt. */
    private static boolean mayPass(Reply reply) {
        int status = reply.status();
        if (status == 0) {
            return reply.outcome() != Outcome.PRIVATE;
        }
        return (status == 408 || status == 429 || (status / 100 == 5 && status != 501)) && !reply.isChallenge();
    }

    /** The header holds either seconds or a date. */
    private static Optional<Duration> retryAfter(Reply reply) {
        String value = reply.header("Retry-After").orElse("");
        if (value.matches("\\d{1,9}(\\.\\d+)?")) {
            return Optional.of(Duration.ofMillis((long) Math.ceil(Double.parseDouble(value) * 1000)));
        }
        return reply.dateHeader("Retry-After")
                .map(date -> Duration.between(Instant.now(), date))
                .filter(wait -> !wait.isNegative());
    }
}
