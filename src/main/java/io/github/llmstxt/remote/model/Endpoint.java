package io.github.llmstxt.remote.model;

import io.github.llmstxt.core.config.ModelSettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.remote.http.Fetch;
import io.github.llmstxt.remote.http.WebUrls;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where a model is asked, and with which key. The address comes only from the command line, the environment, the
 * workflow or the provider's default, so that no change to a repository can send the key elsewhere.
 */
public final class Endpoint {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|::1|127(\\.\\d+){3}");

    private final ChatApi api;
    private final String baseUrl;
    private final String key;

    /** What a message calls the places where the key and the address are set. */
    public record Sources(String key, String url) {}

    private Endpoint(ChatApi api, String baseUrl, String key) {
        this.api = api;
        this.baseUrl = baseUrl;
        this.key = key;
    }

    public static Endpoint of(
            ModelSettings.Provider provider, Optional<String> baseUrlFlag, Map<String, String> environment) {
        String keyVariable = provider.name() + "_API_KEY";
        String urlVariable = provider.name() + "_BASE_URL";
        return of(
                provider,
                baseUrlFlag
                        .or(() -> Optional.ofNullable(environment.get(urlVariable)))
                        .filter(url -> !url.isBlank()),
                environment.getOrDefault(keyVariable, "").strip(),
                new Sources(keyVariable, "--base-url or " + urlVariable));
    }

    /** The key may be empty if a server is named. */
    public static Endpoint of(ModelSettings.Provider provider, Optional<String> named, String key, Sources sources) {
        ChatApi api = provider == ModelSettings.Provider.ANTHROPIC ? new AnthropicApi() : new OpenAiApi();
        if (key.isEmpty() && named.isEmpty()) {
            throw new InputException(sources.key() + " is not set. Set it, or name a server that needs no key with "
                    + sources.url() + ".");
        }
        if (!key.matches("[!-~]*")) {
            throw new InputException(sources.key() + " holds a space or a character that no key has. Set it again.");
        }
        String baseUrl = named.orElse(api.defaultBaseUrl()).strip().replaceFirst("/$", "");
        String host = WebUrls.host(baseUrl)
                .orElseThrow(() -> new InputException(
                        "the model's base URL is no HTTP or HTTPS URL. Correct " + sources.url() + "."));
        boolean encrypted = baseUrl.toLowerCase(Locale.ROOT).startsWith("https:");
        if (!key.isEmpty() && !encrypted && !LOOPBACK.matcher(host).matches()) {
            throw new InputException("the key would travel to " + host + " unencrypted. Use an https URL, or unset "
                    + sources.key() + ".");
        }
        return new Endpoint(api, baseUrl, key);
    }

    ChatApi api() {
        return api;
    }

    String baseUrl() {
        return baseUrl;
    }

    Fetch request(String model, String instructions, String input) {
        return api.request(baseUrl, key, model, instructions, input);
    }

    /** Servers quote a key that they refuse, and what they say ends up in logs. */
    String withoutKey(String text) {
        return key.isEmpty() ? text : text.replace(key, "***");
    }
}
