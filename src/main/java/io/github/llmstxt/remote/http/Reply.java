package io.github.llmstxt.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.source.TextDecoder;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import okhttp3.Headers;
import okhttp3.MediaType;
import org.jspecify.annotations.Nullable;

/** What came of a request, after retries and redirects. A failure is a reply too, with status 0. */
public final class Reply {
    private static final Set<Integer> TURNED_AWAY = Set.of(401, 402, 403, 407, 429, 451, 999);
    private static final Set<Integer> GATEWAY_TIMEOUTS = Set.of(408, 504, 522, 524);
    private static final int SNIFFED_BYTES = 16 * 1024;
    private static final Pattern HTML_START = Pattern.compile(
            "\uFEFF?\\s*+(?:<\\?xml[^>]*+>\\s*+)?(?:<!--.*?-->\\s*+)?<(?:!doctype\\s+html|html|head|body)[\\s>]",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final List<String> trail;
    private final int status;
    private final Headers headers;
    private final byte[] body;
    private final boolean truncated;
    private final @Nullable Failure failure;

    private record Failure(Outcome outcome, String problem) {}

    private Reply(
            List<String> trail,
            int status,
            Headers headers,
            byte[] body,
            boolean truncated,
            @Nullable Failure failure) {
        this.trail = List.copyOf(trail);
        this.status = status;
        this.headers = headers;
        this.body = body;
        this.truncated = truncated;
        this.failure = failure;
    }

    static Reply answered(List<String> trail, int status, Headers headers, byte[] body, boolean truncated) {
        return new Reply(trail, status, headers, body, truncated, null);
    }

    static Reply failed(List<String> trail, Outcome outcome, String problem) {
        return new Reply(trail, 0, Headers.of(), new byte[0], false, new Failure(outcome, problem));
    }

    /** The URL that was asked for. */
    public String url() {
        return trail.get(0);
    }

    /** The URL that the redirects led to. */
    public String finalUrl() {
        return trail.get(trail.size() - 1);
    }

    public boolean wasRedirected() {
        return trail.size() > 1;
    }

    public int status() {
        return status;
    }

    public boolean isOk() {
        return outcome() == Outcome.OK;
    }

    /** Whether the server said that there is no such thing. */
    public boolean isNotFound() {
        return status == 404 || status == 410;
    }

    public Outcome outcome() {
        if (failure != null) {
            return failure.outcome();
        }
        if (TURNED_AWAY.contains(status) || isChallenge()) {
            return Outcome.BLOCKED;
        }
        if (GATEWAY_TIMEOUTS.contains(status)) {
            return Outcome.TIMED_OUT;
        }
        return status / 100 == 2 ? Outcome.OK : Outcome.BROKEN;
    }

    /** What went wrong, as a phrase for a message: {@code status 404}, {@code no such host}. */
    public String problem() {
        String what =
                failure != null ? failure.problem() : "status " + status + (isChallenge() ? ", a challenge page" : "");
        return what + (wasRedirected() ? ", after a redirect to " + finalUrl() : "");
    }

    /** Whether this is a bot-protection service's test instead of the page. */
    public boolean isChallenge() {
        return Challenges.inHeaders(headers) || (isHtml() && Challenges.inPage(start(), status));
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(headers.get(name));
    }

    public Optional<Instant> dateHeader(String name) {
        return Optional.ofNullable(headers.getInstant(name));
    }

    public List<String> headers(String name) {
        return headers.values(name);
    }

    /** The content type in lower case and without parameters; empty text if there is none. */
    public String mediaType() {
        return contentType().map(type -> type.type() + "/" + type.subtype()).orElse("");
    }

    /** The charset that the content type names, as written. */
    public Optional<String> charsetName() {
        return contentType().map(type -> type.parameter("charset"));
    }

    /** Whether the body is an HTML document, whatever its content type says. */
    public boolean isHtml() {
        return HTML_START.matcher(start()).lookingAt();
    }

    /** Whether the body went on past the request's cap. */
    public boolean isTruncated() {
        return truncated;
    }

    public byte[] bytes() {
        return body.clone();
    }

    /**
     * The body with LF line ends. Valid Unicode is read as such, since servers often name a charset by default and
     * wrongly; other bytes are read in the charset that the server names.
     */
    public String text() {
        Findings legacyBytes = new Findings();
        String text = TextDecoder.decode(body, url(), legacyBytes);
        Optional<Charset> named =
                contentType().map(type -> type.charset(null)).filter(charset -> !charset.equals(UTF_8));
        return legacyBytes.sorted().isEmpty() || named.isEmpty()
                ? text
                : TextDecoder.decode(new String(body, named.get()).getBytes(UTF_8), url(), legacyBytes);
    }

    /** This reply, for a caller that cannot go on without the whole body. */
    public Reply orThrow() {
        if (!isOk()) {
            throw new ServiceException(
                    "cannot fetch " + url() + ": " + problem() + ". Check the URL, or try again later.");
        }
        if (truncated) {
            throw Limit.RESPONSE_SIZE.exceeded(url(), 1);
        }
        return this;
    }

    private Optional<MediaType> contentType() {
        return header("Content-Type").map(MediaType::parse);
    }

    private String start() {
        return new String(body, 0, Math.min(body.length, SNIFFED_BYTES), UTF_8);
    }
}
