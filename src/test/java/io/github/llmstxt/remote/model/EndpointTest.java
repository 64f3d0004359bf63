package io.github.llmstxt.remote.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.config.ModelSettings;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.remote.http.Fetch;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Decisions only: nothing is sent. */
class EndpointTest {
    private static final Map<String, String> KEYS =
            Map.of("OPENAI_API_KEY", "made-up-one", "ANTHROPIC_API_KEY", "made-up-two");

    private static Fetch request(ModelSettings.Provider provider, String flag, Map<String, String> environment) {
        return Endpoint.of(provider, Optional.of(flag).filter(url -> !url.isEmpty()), environment)
                .request("m", "", "");
    }

    @Test
    void eachKeyGoesToItsOwnProviderByDefault() {
        Fetch anthropic = request(ModelSettings.Provider.ANTHROPIC, "", KEYS);
        Fetch openAi = request(ModelSettings.Provider.OPENAI, "", KEYS);

        assertThat(anthropic.url()).isEqualTo("https://api.anthropic.com/v1/messages");
        assertThat(anthropic.headers())
                .containsEntry("x-api-key", "made-up-two")
                .doesNotContainKey("Authorization");
        assertThat(openAi.url()).isEqualTo("https://api.openai.com/v1/chat/completions");
        assertThat(openAi.headers()).containsExactly(Map.entry("Authorization", "Bearer made-up-one"));
    }

    @Test
    void theFlagBeatsTheEnvironmentAndANamedServerNeedsNoKey() {
        Map<String, String> environment = Map.of("OPENAI_BASE_URL", "http://one.test/v1/");

        assertThat(request(ModelSettings.Provider.OPENAI, "", environment).url())
                .isEqualTo("http://one.test/v1/chat/completions");
        assertThat(request(ModelSettings.Provider.OPENAI, "http://two.test", environment))
                .extracting(Fetch::url, Fetch::headers)
                .containsExactly("http://two.test/chat/completions", Map.of());
    }

    @Test
    void refusesAMissingOrDamagedKeyAndOneThatWouldTravelInTheClear() {
        assertThatThrownBy(() -> request(ModelSettings.Provider.OPENAI, "", Map.of()))
                .hasMessageContaining("OPENAI_API_KEY is not set");
        assertThatThrownBy(() -> request(ModelSettings.Provider.OPENAI, "", Map.of("OPENAI_API_KEY", "made\nup")))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("made");
        assertThatThrownBy(() -> request(ModelSettings.Provider.OPENAI, "http://one.test", KEYS))
                .hasMessageContaining("unencrypted");
    }

    @Test
    void theConfigCannotNameAnAddress() {
        assertThatThrownBy(() -> Settings.parse("model: {base-url: 'https://one.test'}"))
                .hasMessageContaining("unknown key `base-url`");
    }
}
