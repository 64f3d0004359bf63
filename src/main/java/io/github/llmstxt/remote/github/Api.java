package io.github.llmstxt.remote.github;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.remote.github.GitHubException.Reason;
import java.io.IOException;
import java.io.StringReader;
import java.util.Map;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;
import org.kohsuke.github.GHEventPayload;
import org.kohsuke.github.GHException;
import org.kohsuke.github.GHPullRequest;
import org.kohsuke.github.GHRepository;
import org.kohsuke.github.GitHub;
import org.kohsuke.github.GitHubBuilder;
import org.kohsuke.github.extras.okhttp3.OkHttpGitHubConnector;

/** A connection to one repository: github-api for what it covers, and plain requests for the rest. */
public final class Api {
    static final ObjectMapper JSON = new ObjectMapper();
    static final int PAGE_SIZE = 100;

    private final HttpUrl root;
    private final OkHttpClient http;
    private final Timing timing;
    private final Allowance allowance = new Allowance();
    private final GitHub gitHub;
    private final Map<String, ?> repositoryName;
    private final GHRepository repository;
    private @Nullable String tokenOwner;

    @FunctionalInterface
    interface Call<T> {
        T run() throws IOException;
    }

    @FunctionalInterface
    interface Command {
        void run() throws IOException;
    }

    public Api(Access access, Timing timing) {
        HttpUrl parsed = HttpUrl.parse(access.apiUrl());
        if (parsed == null) {
            throw new InputException("GITHUB_API_URL is `" + access.apiUrl() + "`. Set it to the REST API's URL.");
        }
        this.root = parsed;
        this.timing = timing;
        this.http = Transport.client(access, root, timing, allowance);
        this.gitHub = call(() -> new GitHubBuilder()
                .withEndpoint(access.apiUrl())
                .withConnector(new OkHttpGitHubConnector(http))
                .build());
        String[] name = access.repository().split("/", 2);
        this.repositoryName = Map.of(
                "full_name", access.repository(), "owner", Map.of("login", name[0]), "name", name[name.length - 1]);
        this.repository = handles(Map.of("repository", repositoryName), GHEventPayload.Ping.class)
                .getRepository();
    }

    /** Its own getters make a request for each object, so github-api is told of them as if by an event. */
    private <T extends GHEventPayload> T handles(Map<String, ?> described, Class<T> type) {
        return call(() -> gitHub.parseEventPayload(new StringReader(JSON.writeValueAsString(described)), type));
    }

    /** Good for making requests with; it knows nothing but its number. */
    GHPullRequest pullRequest(int number) {
        Map<String, ?> described = Map.of("repository", repositoryName, "pull_request", Map.of("number", number));
        return handles(described, GHEventPayload.PullRequest.class).getPullRequest();
    }

    public Allowance allowance() {
        return allowance;
    }

    /** Takes a request. */
    public String defaultBranch() {
        return call(() -> gitHub.getRepository(repository.getFullName())).getDefaultBranch();
    }

    /** Takes a request. */
    public boolean isFork() {
        return call(() -> gitHub.getRepository(repository.getFullName())).isFork();
    }

    GHRepository repository() {
        return repository;
    }

    static <T> T call(Call<T> call) {
        try {
            return call.run();
        } catch (IOException | GHException e) {
            // The transport has dealt with every other failure. The cause would quote the whole answer.
            throw new GitHubException(Reason.OTHER, "GitHub's answer was not the JSON expected. Rerun the job.");
        }
    }

    static void run(Command command) {
        call(() -> {
            command.run();
            return true;
        });
    }

    /**
     * Runs a step that looks for something and creates it if it is missing. When the answer to the creation is lost,
     * or another job got there first, the step starts over and so finds it.
     */
    <T> T createOnce(Call<T> findOrCreate) {
        for (int attempt = 1; ; attempt++) {
            try {
                return call(findOrCreate);
            } catch (GitHubException e) {
                if (attempt == Transport.ATTEMPTS || !(e.is(Reason.UNCERTAIN) || e.is(Reason.ALREADY_EXISTS))) {
                    throw e;
                }
                allowance.lift();
                timing.backOff(attempt);
            }
        }
    }

    /** Whether we can have written as this login. Anyone can paste a marker, but no person can be a bot. */
    boolean isOurLogin(String login) {
        return login.endsWith("[bot]") || login.equals(tokenOwner());
    }

    /** Empty for an app's token, the default one included, which may not ask. */
    private String tokenOwner() {
        if (tokenOwner == null) {
            try {
                tokenOwner = exchange("GET", "user", null).path("login").asText();
            } catch (GitHubException e) {
                if (!e.is(Reason.DENIED) && !e.is(Reason.NOT_FOUND)) {
                    throw e;
                }
                tokenOwner = "";
            }
        }
        return tokenOwner;
    }

    /** A request to a path below the repository's. */
    JsonNode send(String method, String path, @Nullable Map<String, ?> body) {
        return exchange(method, "repos/" + repository.getFullName() + "/" + path, body);
    }

    private JsonNode exchange(String method, String path, @Nullable Map<String, ?> body) {
        return call(() -> {
            RequestBody json = body == null
                    ? null
                    : RequestBody.create(JSON.writeValueAsBytes(body), MediaType.get("application/json"));
            Request request = new Request.Builder()
                    .url(root.newBuilder().addPathSegments(path).build())
                    .header("Accept", "application/vnd.github+json")
                    .method(method, json)
                    .build();
            try (Response response = http.newCall(request).execute()) {
                if (!response.isSuccessful()) {
                    throw new GitHubException(Reason.OTHER, "GitHub redirected `" + path + "`. Rerun the job.");
                }
                return JSON.readTree(response.body().bytes());
            }
        });
    }
}
