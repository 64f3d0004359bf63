package io.github.llmstxt.cli;

import io.github.llmstxt.config.ModelSettings;
import io.github.llmstxt.finding.InputException;
import io.github.llmstxt.llm.Endpoint;
import io.github.llmstxt.llm.Model;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that ask a model. */
final class ModelOptions {
    @Option(
            names = "--provider",
            paramLabel = "anthropic|openai",
            description = "The model's API, instead of `model.provider`.")
    private ModelSettings.@Nullable Provider provider;

    @Option(names = "--model", paramLabel = "NAME", description = "The model, instead of `model.name`.")
    private @Nullable String name;

    @Option(names = "--base-url", paramLabel = "URL", description = "The API's address, instead of the provider's own.")
    private @Nullable String baseUrl;

    boolean namesModel() {
        return name != null;
    }

    Model model(Console console, ModelSettings settings) {
        String chosen = Optional.ofNullable(name)
                .or(settings::name)
                .orElseThrow(() ->
                        new InputException("no model is named. Pass --model, or set `model.name` in the config."));
        Endpoint endpoint = Endpoint.of(
                Objects.requireNonNullElse(provider, settings.provider()),
                Optional.ofNullable(baseUrl),
                console.environment());
        return Model.at(endpoint, chosen, settings);
    }
}
