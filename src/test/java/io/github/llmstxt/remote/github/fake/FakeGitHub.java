package io.github.llmstxt.remote.github.fake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** A stateful GitHub on loopback with one repository, which refuses what the real one refuses, in its words. */
public final class FakeGitHub implements AutoCloseable {
    public static final String REPOSITORY = "acme/docs";
    public static final String TOKEN = "ghs_fake.token.for-tests";
    public static final String BOT = "github-actions[bot]";

    private static final ObjectMapper JSON = new ObjectMapper();

    public final FakeGit git = new FakeGit();
    public final List<Topic> topics = new ArrayList<>();
    public final List<Call> calls = new CopyOnWriteArrayList<>();
    /** The token's level for each scope. */
    public final Map<String, String> permissions =
            new HashMap<>(Map.of("contents", "write", "pull-requests", "write", "issues", "write"));
    /** The refusal that a direct update of each such branch gets. */
    public final Map<String, Answer> protections = new HashMap<>();

    /** Whose token it is. */
    public String login = BOT;

    public boolean mayCreatePulls = true;
    public int mostTreeEntries = 100_000;

    private final String prefix;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Route> routes = new ArrayList<>();
    private final List<Function<Call, Optional<Fault>>> faults = new CopyOnWriteArrayList<>();

    private record Route(Pattern pattern, String scope, BiFunction<Call, String, Answer> handler) {}

    /** {@code prefix} is empty for github.com, and {@code /api/v3} for GitHub Enterprise Server. */
    public FakeGitHub(String prefix) {
        this.prefix = prefix;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        route("GET ", "", (call, none) -> new Answer(200, repository()));
        new GitRoutes(this).register();
        new TopicRoutes(this).register();
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public String serverUrl() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public String apiUrl() {
        return serverUrl() + prefix;
    }

    public static Map<String, Object> repository() {
        return Map.of(
                "name", "docs", "full_name", REPOSITORY, "owner", Map.of("login", "acme"), "default_branch", "main");
    }

    /** Applies a fault to the first so many requests that match. */
    public void inject(Predicate<Call> which, int times, Fault fault) {
        AtomicInteger left = new AtomicInteger(times);
        faults.add(call -> which.test(call) && left.getAndDecrement() > 0 ? Optional.of(fault) : Optional.empty());
    }

    public void injectOnce(String pattern, Fault fault) {
        inject(call -> call.matches(pattern), 1, fault);
    }

    public List<Call> callsSince(int earlier) {
        return List.copyOf(calls).subList(earlier, calls.size());
    }

    public void clearFaults() {
        faults.clear();
    }

    public Topic open(String author, String head, String base) {
        Topic topic = new Topic(git, topics.size() + 1, author, head, base);
        topics.add(topic);
        return topic;
    }

    /** The pattern is a method and a path below the repository's, with at most one group. */
    void route(String pattern, String scope, BiFunction<Call, String, Answer> handler) {
        routes.add(new Route(Pattern.compile(pattern.replace(" ", " /repos/" + REPOSITORY)), scope, handler));
    }

    /** One page of a list, with a link to the next. */
    Answer page(Call call, List<?> all) {
        int size = Math.min(100, Integer.parseInt(call.query().getOrDefault("per_page", "30")));
        int page = Integer.parseInt(call.query().getOrDefault("page", "1"));
        Answer answer = new Answer(
                200, all.stream().skip((page - 1L) * size).limit(size).toList());
        if (page * size < all.size()) {
            Map<String, String> next = new TreeMap<>(call.query());
            next.put("page", String.valueOf(page + 1));
            String query = next.entrySet().stream()
                    .map(pair -> pair.getKey() + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                    .collect(Collectors.joining("&"));
            answer.header("Link", "<" + apiUrl() + call.path() + "?" + query + ">; rel=\"next\"");
        }
        return answer;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Call call = read(exchange);
            calls.add(call);
            boolean known =
                    ("Bearer " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"));
            Supplier<Answer> serve = () -> known ? serve(call) : Answer.error(401, "Bad credentials");
            Answer answer = faults.stream()
                    .flatMap(fault -> fault.apply(call).stream())
                    .findFirst()
                    .orElse(Supplier::get)
                    .apply(serve);
            if (answer != Fault.SILENCE) {
                write(exchange, answer);
            }
        }
    }

    private Call read(HttpExchange exchange) throws IOException {
        URI uri = exchange.getRequestURI();
        Map<String, String> query = new TreeMap<>();
        for (String pair :
                uri.getRawQuery() == null ? new String[0] : uri.getRawQuery().split("&")) {
            query.put(pair.split("=")[0], URLDecoder.decode(pair.split("=")[1], UTF_8));
        }
        return new Call(
                exchange.getRequestMethod(),
                uri.getPath().startsWith(prefix) ? uri.getPath().substring(prefix.length()) : "outside the API",
                query,
                JSON.readTree(exchange.getRequestBody().readAllBytes()),
                String.valueOf(exchange.getRequestHeaders().getFirst("Accept")));
    }

    private static void write(HttpExchange exchange, Answer answer) throws IOException {
        byte[] body = answer.body instanceof byte[] raw ? raw : JSON.writeValueAsBytes(answer.body);
        answer.headers.forEach(exchange.getResponseHeaders()::set);
        if ("gzip".equals(exchange.getRequestHeaders().getFirst("Accept-Encoding")) && answer.status != 204) {
            exchange.getResponseHeaders().set("Content-Encoding", "gzip");
            body = gzipped(body);
        }
        // On a kept connection this server's two writes would wait 40 ms for a delayed acknowledgement.
        exchange.getResponseHeaders().set("Connection", "close");
        exchange.sendResponseHeaders(answer.status, answer.status == 204 ? -1 : body.length);
        if (answer.status != 204) {
            exchange.getResponseBody().write(body);
        }
    }

    /** GitHub compresses its refusals too. */
    private static byte[] gzipped(byte[] body) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(compressed)) {
            out.write(body);
        }
        return compressed.toByteArray();
    }

    private synchronized Answer serve(Call call) {
        Answer denied = Answer.error(403, "Resource not accessible by integration");
        if (call.matches("GET /user")) {
            return login.endsWith("[bot]") ? denied : new Answer(200, Map.of("login", login));
        }
        for (Route route : routes) {
            Matcher matcher = route.pattern().matcher(call.toString());
            if (matcher.matches()) {
                String level = route.scope().isEmpty() ? "read" : permissions.getOrDefault(route.scope(), "none");
                try {
                    Answer.require(level.equals("write") || (level.equals("read") && !call.isWrite()), denied);
                    return route.handler().apply(call, matcher.groupCount() > 0 ? matcher.group(1) : "");
                } catch (Answer refusal) {
                    return refusal;
                } finally {
                    topics.forEach(Topic::follow);
                }
            }
        }
        return Answer.error(404, "Not Found");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
