package io.github.llmstxt.core.config;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.text.Quoting;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes top-level keys of the config as YAML. */
public final class ConfigText {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[A-Za-z][\\w./-]*(?:://[\\w./:%~-]*[\\w/])?");

    private ConfigText() {}

    public static String of(Map<String, String> keys) {
        StringBuilder text = new StringBuilder();
        keys.forEach((key, value) -> text.append(
                key + ": " + (NEEDS_NO_QUOTES.matcher(value).matches() ? value : Quoting.json(value)) + "\n"));
        return text.toString();
    }

    /** A config's text with keys added at its end, or nothing if it is written in a way that does not allow that. */
    public static Optional<String> with(String config, Map<String, String> keys) {
        String kept = config;
        for (String key : keys.keySet()) {
            // `init` leaves a key with no value for the user to fill in.
            kept = kept.replaceFirst("(?m)^" + key + ":[ \\t]*(?:\\R|\\z)", "");
        }
        String lineEnd = config.contains("\r\n") ? "\r\n" : "\n";
        String text = kept + (kept.isEmpty() || kept.endsWith("\n") ? "" : lineEnd) + of(keys).replace("\n", lineEnd);
        try {
            Data read = Yaml.parseWithUniqueKeys(text, ConfigFile.NAME);
            boolean holdsAll = keys.entrySet().stream()
                    .allMatch(key -> read.get(key.getKey()).text().equals(Optional.of(key.getValue())));
            return Optional.of(text).filter(added -> holdsAll);
        } catch (InputException notBlockStyle) {
            return Optional.empty();
        }
    }
}
