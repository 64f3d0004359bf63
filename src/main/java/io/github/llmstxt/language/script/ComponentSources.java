package io.github.llmstxt.language.script;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The files of one app, each parsed once for all its pages. Safe to use from several threads. */
public final class ComponentSources {
    final Host host;
    final Function<String, Optional<RepoPath>> autoImports;

    private final Map<RepoPath, ComponentFile> components = new ConcurrentHashMap<>();
    private final Map<RepoPath, Data> data = new ConcurrentHashMap<>();

    /**
     * @param aliases prefixes of imports, such as {@code @/}, and the folders that they stand for
     * @param autoImports gives the file of a component or function that is used without an import
     */
    public ComponentSources(
            Repository repository,
            RepoPath root,
            Map<String, String> env,
            Map<String, RepoPath> aliases,
            Function<String, Optional<RepoPath>> autoImports) {
        this.host = new Host(repository, root, env, aliases);
        this.autoImports = autoImports;
    }

    /** Frees the memory of a file that is not likely to be needed again. */
    public void forget(RepoPath file) {
        host.files().forget(file);
        components.remove(file);
    }

    ComponentFile component(RepoPath file) {
        return components.computeIfAbsent(
                file, key -> ComponentFile.parse(host.repository().text(file), file));
    }

    Data data(RepoPath file) {
        return data.computeIfAbsent(file, host.repository()::data);
    }
}
