package io.github.llmstxt.cli;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.Urls;
import io.github.llmstxt.remote.http.ClientPolicy;
import io.github.llmstxt.remote.http.WebClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of the commands that fetch from the web. */
final class WebOptions {
    @Option(names = "--allow-host", paramLabel = "HOST", description = "Another host that may have a private address.")
    private List<String> allowedHosts = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to wait for a silent server; 15 by default.")
    private double timeout = ClientPolicy.DEFAULT.timeout().toSeconds();

    /** A client that trusts the hosts of these URLs, and those of the options. */
    WebClient client(List<String> namedUrls) {
        if (!(timeout >= 0.001 && timeout <= 3600)) {
            throw new InputException("--timeout must be a number of seconds above 0 and up to 3600.");
        }
        Stream<String> allowed = allowedHosts.stream().map(host -> Urls.isHttp(host) ? host : "http://" + host);
        return WebClient.trusting(
                Stream.concat(namedUrls.stream(), allowed).toList(),
                ClientPolicy.DEFAULT.withTimeout(Duration.ofMillis(Math.round(timeout * 1000))));
    }
}
