package io.github.llmstxt.core.config;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The config as written, from which each site's settings are merged.
 *
 * @param path where it is, or where the user should create it
 */
public record ConfigFile(RepoPath path, Data data) {
    public static final String NAME = "llmstxt.yml";

    public static ConfigFile find(Repository repository, RepoPath folder, Optional<RepoPath> named) {
        return named.or(() -> repository.firstFile(folder, NAME, "llmstxt.yaml"))
                .or(() -> repository.firstFile(RepoPath.of(".github"), NAME, "llmstxt.yaml"))
                .map(file -> new ConfigFile(
                        file,
                        file.extension().matches("ya?ml")
                                ? Yaml.parseWithUniqueKeys(repository.text(file), file.value())
                                : repository.data(file)))
                .orElseGet(() -> new ConfigFile(folder.resolve(NAME), Data.ABSENT));
    }

    /** The top-level settings under the given flags, which are named as config keys. */
    public Settings settings(Map<String, String> flags) {
        return Binder.bind(Settings.class, under(flags).data(), path.value());
    }

    /** One entry for each of {@code sites}, or just the top-level settings. */
    public List<Settings> sites(Map<String, String> flags) {
        return perSite(flags).stream().map(site -> site.settings(Map.of())).toList();
    }

    /** The config as each site sees it: the flags over its own keys, and those over the top level's. */
    public List<ConfigFile> perSite(Map<String, String> flags) {
        if (settings(flags).sites().isEmpty()) {
            return List.of(under(flags));
        }
        Data sites = data.get("sites");
        return (sites.isSequence() ? sites.items() : List.of(sites))
                .stream()
                        .map(site -> new ConfigFile(path, data.overriddenBy(site)).under(flags))
                        .toList();
    }

    /** Does work that rests on a key. If this file sets the key, an error with no place of its own gets that line. */
    public <T> T relyingOn(String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException problem) {
            boolean placed = !problem.toFinding().path().isEmpty();
            throw placed || data.get(key).line() == 0
                    ? problem
                    : new InputException(
                            path.value(), data.lineOf(key), problem.toFinding().message());
        }
    }

    private ConfigFile under(Map<String, String> flags) {
        Map<String, Data> given = new TreeMap<>();
        flags.forEach((key, value) -> given.put(key, Data.of(value)));
        return data.isAbsent() || data.isMapping() ? new ConfigFile(path, data.overriddenBy(Data.of(given))) : this;
    }
}
