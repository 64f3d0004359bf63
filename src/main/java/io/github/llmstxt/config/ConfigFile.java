package io.github.llmstxt.config;

import io.github.llmstxt.data.Data;
import io.github.llmstxt.source.RepoPath;
import io.github.llmstxt.source.Repository;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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
                .map(file -> new ConfigFile(file, repository.data(file)))
                .orElseGet(() -> new ConfigFile(folder.resolve(NAME), Data.ABSENT));
    }

    /** The top-level settings under the given flags, which are named as config keys. */
    public Settings settings(Map<String, String> flags) {
        return bind(data, flags);
    }

    /** One entry for each of {@code sites}, or just the top-level settings. */
    public List<Settings> sites(Map<String, String> flags) {
        Settings top = settings(flags);
        if (top.sites().isEmpty()) {
            return List.of(top);
        }
        Data sites = data.get("sites");
        return (sites.isSequence() ? sites.items() : List.of(sites))
                .stream().map(site -> bind(data.overriddenBy(site), flags)).toList();
    }

    private Settings bind(Data base, Map<String, String> flags) {
        Map<String, Data> given = new TreeMap<>();
        flags.forEach((key, value) -> given.put(key, Data.of(value)));
        boolean mergeable = base.isAbsent() || base.isMapping();
        return Binder.bind(Settings.class, mergeable ? base.overriddenBy(Data.of(given)) : base, path.value());
    }
}
