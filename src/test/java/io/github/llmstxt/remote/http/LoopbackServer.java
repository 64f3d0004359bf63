package io.github.llmstxt.remote.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A web server on 127.0.0.1 whose answers a test sets by path. Any other path gives 404. */
public final class LoopbackServer implements AutoCloseable {
    /** Gives up at once, and never waits long. */
    public static final ClientPolicy IMPATIENT =
            new ClientPolicy(Duration.ofSeconds(10), 0, Duration.ofMillis(1), Duration.ofSeconds(2), 4, Duration.ZERO);

    /** Tries twice more, with next to no wait. */
    public static final ClientPolicy RETRYING =
            new ClientPolicy(Duration.ofSeconds(10), 2, Duration.ofMillis(1), Duration.ofSeconds(2), 4, Duration.ZERO);

    static {
        // Otherwise each reply waits for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Function<Call, Answer>> routes = new ConcurrentHashMap<>();
    private final Queue<Call> calls = new ConcurrentLinkedQueue<>();
    private volatile Function<Call, Answer> fallback = call -> Answer.status(404);

    /** A request that the server got. */
    public record Call(String method, String path, Map<String, List<String>> headers, String body) {
        public String header(String name) {
            return String.join(", ", headers.getOrDefault(name, List.of()));
        }
    }

    /** What the server sends back. */
    public record Answer(int status, Map<String, String> headers, ByteBuffer body) {
        public static Answer status(int status) {
            return new Answer(status, Map.of(), ByteBuffer.allocate(0));
        }

        public static Answer of(String contentType, byte[] body) {
            return new Answer(200, Map.of("Content-Type", contentType), ByteBuffer.wrap(body));
        }

        public static Answer of(String contentType, String body) {
            return of(contentType, body.getBytes(UTF_8));
        }

        public static Answer text(String body) {
            return of("text/plain; charset=utf-8", body);
        }

        public static Answer html(String body) {
            return of("text/html; charset=utf-8", body);
        }

        public static Answer redirect(String location) {
            return status(302).with("Location", location);
        }

        /** No answer until the server closes. */
        public static Answer never() {
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
            return status(500);
        }

        public Answer with(String header, String value) {
            Map<String, String> all = new TreeMap<>(headers);
            all.put(header, value);
            return new Answer(status, all, body);
        }

        public Answer withStatus(int value) {
            return new Answer(value, headers, body);
        }
    }

    public LoopbackServer() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** The same server under another host name. */
    public String url(String host, String path) {
        return url(path).replace("127.0.0.1", host);
    }

    public LoopbackServer on(String path, Answer answer) {
        return on(path, call -> answer);
    }

    public LoopbackServer on(String path, Function<Call, Answer> route) {
        routes.put(path, route);
        return this;
    }

    /** Gives these answers in turn, and then the last one again. */
    public LoopbackServer inTurn(String path, Answer... answers) {
        AtomicInteger turn = new AtomicInteger();
        return on(path, call -> answers[Math.min(turn.getAndIncrement(), answers.length - 1)]);
    }

    public LoopbackServer otherwise(Function<Call, Answer> route) {
        fallback = route;
        return this;
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    public List<Call> calls(String path) {
        return calls.stream().filter(call -> call.path().equals(path)).toList();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            headers.putAll(exchange.getRequestHeaders());
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            Call call = new Call(
                    exchange.getRequestMethod(), exchange.getRequestURI().getPath(), headers, body);
            calls.add(call);
            Answer answer = routes.getOrDefault(call.path(), fallback).apply(call);
            answer.headers().forEach(exchange.getResponseHeaders()::add);
            byte[] bytes =
                    call.method().equals("HEAD") ? new byte[0] : answer.body().array();
            exchange.sendResponseHeaders(answer.status(), bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }
}
