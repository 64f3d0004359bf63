package io.github.llmstxt.language.script;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Finds and parses the files that scripts import, once for all interpreters of a host. Safe across threads. */
final class ModuleFiles {
    static final List<String> SCRIPTS = List.of("ts", "js", "mts", "mjs", "cts", "cjs", "tsx", "jsx");

    private final Repository repository;

    /** A longer prefix comes before the one that it starts with. */
    private final Map<String, RepoPath> aliases;

    private final Map<String, Optional<RepoPath>> resolved = new ConcurrentHashMap<>();

    /** Soft, since a tree can be parsed again if memory runs short. */
    private final Map<RepoPath, SoftReference<List<Stmt>>> programs = new ConcurrentHashMap<>();

    ModuleFiles(Repository repository, Map<String, RepoPath> aliases) {
        this.repository = repository;
        this.aliases = new TreeMap<>(aliases).descendingMap();
    }

    List<Stmt> program(RepoPath file) {
        SoftReference<List<Stmt>> kept = programs.get(file);
        List<Stmt> program = kept == null ? null : kept.get();
        if (program == null) {
            program = Parser.program(repository.text(file), file, 1);
            programs.put(file, new SoftReference<>(program));
        }
        return program;
    }

    void forget(RepoPath file) {
        programs.remove(file);
    }

    /** The file that an import names, if it is one of the repository's. */
    Optional<RepoPath> resolve(RepoPath from, String source) {
        String path = source.substring(0, source.contains("?") ? source.indexOf('?') : source.length());
        String key = path.startsWith(".") ? from.parent() + "\n" + path : path;
        return resolved.computeIfAbsent(key, unused -> locate(from, path).flatMap(this::fileAt));
    }

    /** The place that an import names, which need not exist; empty for a package. */
    Optional<RepoPath> locate(RepoPath from, String source) {
        if (source.startsWith(".") || source.startsWith("/") || source.startsWith(Host.FILE_SCHEME)) {
            return Optional.of(Host.locate(source, from.parent()));
        }
        for (Map.Entry<String, RepoPath> alias : aliases.entrySet()) {
            if (source.startsWith(alias.getKey())) {
                return Optional.of(
                        alias.getValue().resolve(source.substring(alias.getKey().length())));
            }
        }
        return Optional.empty();
    }

    Optional<RepoPath> fileAt(RepoPath path) {
        if (repository.isFile(path)) {
            return Optional.of(path);
        }
        List<RepoPath> candidates = new ArrayList<>();
        // TypeScript's imports name the file that it would compile to.
        candidates.add(path.sibling(path.stem() + "." + path.extension().replace("js", "ts")));
        SCRIPTS.forEach(extension -> candidates.add(path.sibling(path.name() + "." + extension)));
        candidates.add(path.sibling(path.name() + ".json"));
        SCRIPTS.forEach(extension -> candidates.add(path.resolve("index." + extension)));
        return candidates.stream().filter(repository::isFile).findFirst();
    }
}
