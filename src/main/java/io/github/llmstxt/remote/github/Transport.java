package io.github.llmstxt.remote.github;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.text.InlineText;
import io.github.llmstxt.remote.github.GitHubException.Reason;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import okhttp3.ConnectionPool;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.BufferedSink;
import org.jspecify.annotations.Nullable;

/**
 * The one way to GitHub: it alone holds the token, waits out rate limits and repeats what is safe to repeat.
 *
 * <p>Failures leave as unchecked {@link GitHubException}s. github-api would answer an {@link IOException} by sending
 * the request again, even one that creates a comment, and a rate limit by sleeping for up to an hour.
 */
final class Transport implements Interceptor {
    static final int ATTEMPTS = 4;

    private static final Duration LONGEST_TOTAL_WAIT = Duration.ofMinutes(5);
    private static final int UNSPACED_WRITES = 10;
    private static final int QUOTED_CHARACTERS = 500;
    /** Git objects are named by their content and labels are a set, so a second such POST changes nothing. */
    private static final Pattern REPEATABLE_POST = Pattern.compile("/(git/(blobs|trees|commits)|\\d+/labels)$");

    private final Access access;
    private final HttpUrl root;
    private final Timing timing;
    private final Allowance allowance;
    private final ConnectionPool connections = new ConnectionPool();
    private final AtomicInteger writes = new AtomicInteger();
    private final AtomicLong secondsWaited = new AtomicLong();

    private Transport(Access access, HttpUrl root, Timing timing, Allowance allowance) {
        this.access = access;
        this.root = root;
        this.timing = timing;
        this.allowance = allowance;
    }

    static OkHttpClient client(Access access, HttpUrl root, Timing timing, Allowance allowance) {
        Transport transport = new Transport(access, root, timing, allowance);
        return access.proxies()
                .route(new OkHttpClient.Builder(), root)
                .addInterceptor(transport)
                .connectionPool(transport.connections)
                .followRedirects(false)
                .readTimeout(timing.timeout())
                .writeTimeout(timing.timeout())
                .build();
    }

    @Override
    public Response intercept(Chain chain) {
        // Only where it asked for gzip by itself does OkHttp inflate the answer, and refusals must be readable here.
        Request asked =
                chain.request().newBuilder().removeHeader("Accept-Encoding").build();
        Request request = authorized(isRepeatable(asked) ? asked : singleUse(asked));
        allowance.spend();
        if (!request.method().equals("GET") && writes.incrementAndGet() > UNSPACED_WRITES) {
            timing.sleeper().accept(Duration.ofSeconds(1));
        }
        for (int attempt = 1; ; attempt++) {
            try (Response response = chain.proceed(request)) {
                ResponseBody body = wholeBody(response);
                if (response.code() < 400) {
                    return response.newBuilder().body(body).build();
                }
                awaitRetry(response, explanation(body.string()), attempt);
            } catch (IOException e) {
                awaitRetry(request, "got no answer (" + e + ")", attempt);
            }
        }
    }

    private static boolean isRepeatable(Request request) {
        return !request.method().equals("POST")
                || REPEATABLE_POST.matcher(request.url().encodedPath()).find();
    }

    /**
     * OkHttp resends a request when a kept connection turns out to be closed. That must not happen to this one, so it
     * gets a new connection and a body that may be sent only once.
     */
    private Request singleUse(Request request) {
        connections.evictAll();
        return request.newBuilder()
                .post(new OneShotBody(Objects.requireNonNull(request.body())))
                .build();
    }

    /** Links to further pages and redirects come from the server, and could name any host. */
    private Request authorized(Request request) {
        HttpUrl url = request.url();
        if (!url.scheme().equals(root.scheme()) || !url.host().equals(root.host()) || url.port() != root.port()) {
            throw failure(Reason.OTHER, request, "leads away from " + root + ", so it was not sent");
        }
        return access.token().isEmpty()
                ? request
                : request.newBuilder()
                        .header("Authorization", "Bearer " + access.token())
                        .build();
    }

    /** Reading here lets a connection that breaks mid-answer be retried like any other. */
    private ResponseBody wholeBody(Response response) throws IOException {
        ResponseBody body = response.peekBody(Limit.RESPONSE_SIZE.value() + 1L);
        Limit.RESPONSE_SIZE.check(body.contentLength(), response.request().url().toString(), 1);
        return body;
    }

    /** Returns once the request may be sent again; throws if it may not. */
    private void awaitRetry(Response response, String message, int attempt) {
        Request request = response.request();
        int status = response.code();
        String answer = "answered " + status + " (" + message + ")";
        OptionalLong limited = rateLimitSeconds(response, message, attempt);
        if (limited.isPresent()) {
            long seconds = limited.getAsLong();
            if (attempt == ATTEMPTS || secondsWaited.addAndGet(seconds) > LONGEST_TOTAL_WAIT.toSeconds()) {
                String advice =
                        "The rate limit is too long to wait for: rerun the job in " + (seconds + 59) / 60 + " min";
                throw failure(Reason.OTHER, request, answer + ". " + advice);
            }
            timing.sleeper().accept(Duration.ofSeconds(seconds));
        } else if (status >= 500) {
            awaitRetry(request, answer, attempt);
        } else {
            Reason reason =
                    GitHubException.classify(request.method(), request.url().encodedPath(), status, message);
            throw failure(reason, request, answer + (status == 401 ? ". Check the `token` input" : ""));
        }
    }

    private void awaitRetry(Request request, String problem, int attempt) {
        boolean repeatable = isRepeatable(request);
        if (!repeatable || attempt == ATTEMPTS) {
            throw failure(repeatable ? Reason.OTHER : Reason.UNCERTAIN, request, problem + ". Rerun the job");
        }
        timing.backOff(attempt);
    }

    private static OptionalLong rateLimitSeconds(Response response, String message, int attempt) {
        if (response.code() != 403 && response.code() != 429) {
            return OptionalLong.empty();
        }
        OptionalLong retryAfter = number(response, "retry-after");
        if (retryAfter.isPresent()) {
            return retryAfter;
        }
        OptionalLong reset = number(response, "x-ratelimit-reset");
        if (reset.isPresent() && "0".equals(response.header("x-ratelimit-remaining"))) {
            return OptionalLong.of(Math.max(1, reset.getAsLong() - response.receivedResponseAtMillis() / 1000 + 1));
        }
        boolean limited = response.code() == 429 || message.contains("rate limit") || message.contains("abuse");
        return limited ? OptionalLong.of(60L << (attempt - 1)) : OptionalLong.empty();
    }

    private static OptionalLong number(Response response, String header) {
        String value = response.header(header);
        return value != null && value.matches("\\d{1,12}")
                ? OptionalLong.of(Long.parseLong(value))
                : OptionalLong.empty();
    }

    /** GitHub's message with its details, or the start of whatever a proxy sent instead. */
    private String explanation(String body) {
        StringJoiner words = new StringJoiner(": ");
        try {
            JsonNode error = Api.JSON.readTree(body);
            words.add(error.path("message").asText());
            error.path("errors")
                    .forEach(detail -> words.add(detail.path("message").asText(detail.asText())));
        } catch (JsonProcessingException notJson) {
            words.add(body);
        }
        String line = InlineText.oneLine(access.redact(words.toString()));
        return line.substring(0, Math.min(line.length(), QUOTED_CHARACTERS));
    }

    private GitHubException failure(Reason reason, Request request, String problem) {
        String what = request.method() + " " + request.url().encodedPath();
        return new GitHubException(reason, access.redact("GitHub's `" + what + "` " + problem + "."));
    }

    private static final class OneShotBody extends RequestBody {
        private final RequestBody body;

        OneShotBody(RequestBody body) {
            this.body = body;
        }

        @Override
        public boolean isOneShot() {
            return true;
        }

        @Override
        public @Nullable MediaType contentType() {
            return body.contentType();
        }

        @Override
        public long contentLength() throws IOException {
            return body.contentLength();
        }

        @Override
        public void writeTo(BufferedSink sink) throws IOException {
            body.writeTo(sink);
        }
    }
}
