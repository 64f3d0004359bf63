package io.github.llmstxt.remote.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxiesTest {
    private static final HttpUrl API = HttpUrl.get("https://api.git.example/");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | true
            *                           | false
            other.example, GIT.example  | false
            .git.example                | false
            *.git.example               | false
            api.git.example:443         | false
            api.git.example:8443        | true
            it.example                  | true
            """)
    void noProxyExemptsAHostAndItsSubdomains(String exempt, boolean isProxied) {
        Proxies proxies = new Proxies(Map.of("HTTPS_PROXY", "proxy.example:3128", "NO_PROXY", exempt));

        assertThat(proxies.proxyFor(API).isPresent()).isEqualTo(isProxied);
    }

    @Test
    void takesTheVariableOfTheSchemeAndLowerCaseFirst() {
        assertThat(new Proxies(Map.of("http_proxy", "a.example")).proxyFor(API)).isEmpty();
        assertThat(new Proxies(Map.of("https_proxy", "a.example:81", "HTTPS_PROXY", "b.example")).proxyFor(API))
                .contains(HttpUrl.get("http://a.example:81"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"socks5://me:secret@a.example", "https://me:secret@a.example"})
    void refusesAnotherKindOfProxyWithoutQuotingIt(String proxy) {
        assertThatThrownBy(() -> new Proxies(Map.of("https_proxy", proxy)).proxyFor(API))
                .hasMessageContaining("https_proxy")
                .hasMessageNotContaining("secret");
    }
}
