package io.github.llmstxt.remote.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.remote.http.LoopbackServer.Answer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebClientTest {
    private final LoopbackServer server = new LoopbackServer();
    private final WebClient client = client(LoopbackServer.RETRYING);

    @AfterEach
    void stop() {
        client.close();
        server.close();
    }

    /** Every name resolves to this test's own server. */
    private WebClient client(ClientPolicy policy) {
        return new WebClient(List.of(server.url("/")), policy, host -> List.of(InetAddress.getByName("127.0.0.1")));
    }

    @Test
    void followsRedirectsAndKeepsBothEnds() {
        server.on("/a", Answer.redirect("b")).on("/b", Answer.text("here\r\n"));

        Reply reply = client.get(server.url("/a"));

        assertThat(reply.text()).isEqualTo("here\n");
        assertThat(reply.url()).isEqualTo(server.url("/a"));
        assertThat(reply.finalUrl()).isEqualTo(server.url("/b"));
    }

    @Test
    void aRedirectLoopOrAnotherSchemeIsBroken() {
        server.on("/loop", Answer.redirect("/loop")).on("/file", Answer.redirect("file:///nothing"));

        assertThat(client.get(server.url("/loop")).problem()).startsWith("more than 10 redirects");
        assertThat(server.calls("/loop")).hasSize(11);
        assertThat(client.get(server.url("/file")).problem()).startsWith("not an HTTP or HTTPS URL");
    }

    @Test
    void aNameThatResolvesToLoopbackIsNotFollowedUnlessNamed() {
        server.on("/a", Answer.redirect(server.url("other.test", "/inner"))).on("/inner", Answer.text("x"));

        assertThat(client.get(server.url("/a")).outcome()).isEqualTo(Outcome.PRIVATE);
        assertThat(server.calls("/inner")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "2130706433", "127.1", "[::ffff:127.0.0.1]", "localhost"})
    void noSpellingOfLoopbackIsReachedUnlessNamed(String host) {
        try (WebClient stranger = WebClient.trusting(List.of(), LoopbackServer.IMPATIENT)) {
            assertThat(stranger.get(server.url(host, "/")).outcome()).isEqualTo(Outcome.PRIVATE);
        }
        assertThat(server.calls()).isEmpty();
    }

    @Test
    void aPostFollowsNoRedirect() {
        server.on("/a", Answer.redirect("/b").withStatus(307));

        assertThat(client.send(Fetch.post(server.url("/a"), "{}")).status()).isEqualTo(307);
        assertThat(server.calls("/b")).isEmpty();
    }

    @Test
    void retriesWhatMayPassAndNothingElse() {
        server.inTurn("/flaky", Answer.status(502), Answer.status(429).with("Retry-After", "0"), Answer.text("ok"))
                .on("/down", Answer.status(500))
                .on("/later", Answer.status(429).with("Retry-After", "3600"))
                .on("/dated", Answer.status(503).with("Retry-After", "Fri, 01 Jan 2100 00:00:00 GMT"));

        assertThat(client.get(server.url("/flaky")).text()).isEqualTo("ok");
        Stream.of("/down", "/later", "/dated", "/missing").forEach(path -> client.get(server.url(path)));

        assertThat(server.calls())
                .extracting(LoopbackServer.Call::path)
                .filteredOn(path -> !path.equals("/flaky"))
                .containsExactly("/down", "/down", "/down", "/later", "/dated", "/missing");
    }

    @Test
    void capsABodyAfterDecompression() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(new byte[1_000_000]);
        }
        server.on("/big", Answer.of("text/plain", packed.toByteArray()).with("Content-Encoding", "gzip"));

        Reply reply = client.send(Fetch.get(server.url("/big")).upTo(5000));

        assertThat(reply.bytes()).hasSize(5000);
        assertThatThrownBy(reply::orThrow).hasMessageContaining("response-size");
    }

    @Test
    void readsTheNamedCharsetOnlyWhereTheBytesAreNotUnicode() {
        server.on("/sjis", Answer.of("text/plain; charset=Shift_JIS", "日本語".getBytes(Charset.forName("Shift_JIS"))))
                .on("/mislabelled", Answer.of("text/plain; charset=ISO-8859-1", "café"));

        assertThat(client.get(server.url("/sjis")).text()).isEqualTo("日本語");
        assertThat(client.get(server.url("/mislabelled")).text()).isEqualTo("café");
    }

    @Test
    void keepsToTheLimitPerHost() {
        AtomicInteger inFlight = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        server.otherwise(call -> {
            most.accumulateAndGet(inFlight.incrementAndGet(), Math::max);
            java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
            inFlight.decrementAndGet();
            return Answer.text(call.path());
        });
        List<String> paths = IntStream.range(0, 40).mapToObj(i -> "/" + i).toList();

        assertThat(client.each(paths, path -> client.get(server.url(path)).text()))
                .isEqualTo(paths);
        assertThat(most.get()).isBetween(1, 4);
    }

    @Test
    void pausesBetweenRequestsToAHost() {
        Duration pause = Duration.ofMillis(40);
        long start = System.nanoTime();

        try (WebClient polite = client(new ClientPolicy(Duration.ofSeconds(10), 0, pause, pause, 4, pause))) {
            polite.each(List.of("/a", "/b", "/c", "/d"), path -> polite.get(server.url(path)));
        }

        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(pause.multipliedBy(3));
    }

    @Test
    void stopsAskingAHostThatNeverAnswers() {
        server.otherwise(call -> Answer.never());
        List<String> urls =
                IntStream.range(0, 200).mapToObj(i -> server.url("/" + i)).toList();

        try (WebClient hasty = client(LoopbackServer.IMPATIENT.withTimeout(Duration.ofMillis(20)))) {
            assertThat(hasty.each(urls, url -> hasty.get(url).outcome())).containsOnly(Outcome.TIMED_OUT);
        }
        assertThat(server.calls()).hasSizeLessThan(40);
    }

    @Test
    void theLinkCheckerTellsBrokenFromTimedOutFromBlocked() {
        server.on("/ok", Answer.text("x"))
                .on("/no-head", call -> Answer.status(call.method().equals("HEAD") ? 405 : 200))
                .on("/gateway", Answer.status(504))
                .on("/login", Answer.status(401))
                .on(
                        "/challenge",
                        Answer.html("<html><title>Just a moment...</title>").withStatus(503));
        List<String> urls = Stream.of("/ok", "/ok#part", "/no-head", "/gone", "/gateway", "/login", "/challenge")
                .map(server::url)
                .toList();

        Map<String, Reply> replies = new LinkChecker(client).checkAll(urls, () -> {});

        assertThat(replies.values())
                .extracting(Reply::outcome)
                .containsExactly(
                        Outcome.OK,
                        Outcome.OK,
                        Outcome.OK,
                        Outcome.BROKEN,
                        Outcome.TIMED_OUT,
                        Outcome.BLOCKED,
                        Outcome.BLOCKED);
        assertThat(server.calls("/ok")).hasSize(1);
    }

    @Test
    void aPageAboutCaptchasIsNoChallenge() {
        server.on("/docs", Answer.html("<html><title>Add a captcha</title>_cf_chl_opt"));

        assertThat(client.get(server.url("/docs")).isOk()).isTrue();
    }
}
