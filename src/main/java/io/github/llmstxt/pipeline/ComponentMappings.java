package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.config.ComponentSettings;
import io.github.llmstxt.core.config.ConfigFile;
import io.github.llmstxt.core.config.ConfigLines;
import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.language.markdown.MappedComponents;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Checks the config's {@code components} before any page is read. */
public final class ComponentMappings {
    private ComponentMappings() {}

    /**
     * Stops on a mapping that cannot work.
     *
     * @param ofGenerator the names of the generator's own components, asked for only if needed
     */
    public static void requireValid(Settings settings, ConfigFile config, Supplier<Set<String>> ofGenerator) {
        for (Map.Entry<String, ComponentSettings> entry : settings.components().entrySet()) {
            Optional<String> problem = MappedComponents.problem(entry.getKey(), entry.getValue(), ofGenerator);
            if (problem.isPresent()) {
                throw ConfigLines.error(config, "components", entry.getKey(), problem.get());
            }
        }
    }
}
