package io.github.llmstxt.core.config;

import io.github.llmstxt.core.finding.InputException;
import java.util.stream.Stream;

/** Where in the config a name was written. */
public final class ConfigLines {
    private ConfigLines() {}

    /** The error for an entry of the mapping under {@code key}, at the top or in one of the {@code sites}. */
    public static InputException error(ConfigFile config, String key, String name, String problem) {
        int line = Stream.concat(Stream.of(config.data()), config.data().get("sites").items().stream())
                .map(site -> site.get(key))
                .filter(entries -> entries.entries().containsKey(name))
                .mapToInt(entries -> entries.lineOf(name))
                .findFirst()
                .orElse(1);
        return new InputException(config.path().value(), line, problem);
    }
}
