package io.github.llmstxt.cli;

import io.github.llmstxt.core.config.ModelSettings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.remote.model.Endpoint;
import io.github.llmstxt.remote.model.Model;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of the commands that ask a model. */
final class ModelOptions {
    @Option(
            names = "--provider",
            paramLabel = "anthropic|openai",
            description = "The model's API, instead of `model.provider`.")
    private Optional<ModelSettings.Provider> provider = Optional.empty();

    @Option(names = "--model", paramLabel = "NAME", description = "The model, instead of `model.name`.")
    private Optional<String> name = Optional.empty();

    @Option(names = "--base-url", paramLabel = "URL", description = "The API's address, instead of the provider's own.")
    private Optional<String> baseUrl = Optional.empty();

    boolean namesModel() {
        return name.isPresent();
    }

    Model model(Console console, ModelSettings settings) {
        String chosen = name.or(settings::name)
                .orElseThrow(() ->
                        new InputException("no model is named. Pass --model, or set `model.name` in the config."));
        Endpoint endpoint = Endpoint.of(provider.orElse(settings.provider()), baseUrl, console.environment());
        return Model.at(endpoint, chosen, settings);
    }
}
