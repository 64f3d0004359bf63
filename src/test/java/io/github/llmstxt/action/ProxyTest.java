package io.github.llmstxt.action;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.remote.github.fake.FakeGitHub;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProxyTest extends StagedTest {
    private static final String CREDENTIALS = "Basic bWU6cEBzcw==";

    private final List<List<String>> requests = new CopyOnWriteArrayList<>();
    private ServerSocket proxy;

    /** Tunnels nothing: it notes each request's head, and refuses it. */
    @BeforeEach
    void startProxy() throws IOException {
        proxy = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
        new Thread(this::serve).start();
    }

    @AfterEach
    void stopProxy() throws IOException {
        proxy.close();
    }

    private void serve() {
        while (!proxy.isClosed()) {
            try (Socket client = proxy.accept()) {
                requests.add(new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8))
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .toList());
                client.getOutputStream()
                        .write("HTTP/1.1 407 Who?\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"
                                .getBytes(StandardCharsets.UTF_8));
            } catch (IOException closed) {
                return;
            }
        }
    }

    private String proxyUrl() {
        return "http://me:p%40ss@127.0.0.1:" + proxy.getLocalPort();
    }

    @Test
    void asksTheProxyForATunnelWithItsCredentialsAndWithoutTheToken() {
        stage.variables.put("GITHUB_API_URL", hub.apiUrl().replace("http:", "https:"));
        stage.variables.put("https_proxy", proxyUrl());

        Stage.Run run = stage.run(stage.push("main"));

        assertThat(run.status()).isEqualTo(Status.FAILURE);
        assertThat(run.log()).contains("proxy").doesNotContain("p%40ss", "p@ss");
        assertThat(requests.get(0))
                .contains("CONNECT " + URI.create(hub.apiUrl()).getAuthority() + " HTTP/1.1")
                .contains("Proxy-Authorization: " + CREDENTIALS)
                .noneMatch(line -> line.contains(FakeGitHub.TOKEN));
    }

    @Test
    void sendsPlainRequestsToTheProxyAndAnswersItsChallengeOnce() {
        stage.variables.put("HTTP_PROXY", proxyUrl());

        assertThat(stage.run(stage.push("main")).calls()).isEmpty();
        assertThat(requests).hasSize(2);
        String tree = "/repos/acme/docs/git/trees/" + git.branches.get("main") + "?recursive=1";
        assertThat(requests.get(1))
                .contains("GET " + hub.apiUrl() + tree + " HTTP/1.1", "Proxy-Authorization: " + CREDENTIALS);
    }

    @Test
    void goesStraightToAHostInNoProxy() {
        stage.variables.put("http_proxy", proxyUrl());
        stage.variables.put("no_proxy", URI.create(hub.apiUrl()).getHost());

        stage.run(stage.push("main")).succeeded();

        assertThat(requests).isEmpty();
        assertThat(stage.botCommits("main")).hasSize(1);
    }
}
