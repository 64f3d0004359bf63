package io.github.llmstxt.core.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Applies a repository's {@code .gitignore} files. A user's own ignore lists would differ between machines. */
public final class GitIgnore {
    private final Repository repository;
    private final Map<RepoPath, IgnoreRules> rulesByFolder = new HashMap<>();
    private final Map<RepoPath, Boolean> verdictsByFolder = new HashMap<>();

    public GitIgnore(Repository repository) {
        this.repository = repository;
    }

    /** The path need not exist. */
    public boolean ignores(RepoPath path) {
        return repository.isFolder(path)
                ? ignoresFolder(path)
                : ignoresFolder(path.parent()) || nearestRuleIgnores(path, false);
    }

    /** The folder need not exist. */
    public boolean ignoresFolder(RepoPath folder) {
        if (folder.isRoot()) {
            return false;
        }
        Boolean verdict = verdictsByFolder.get(folder);
        if (verdict == null) {
            verdict = ignoresFolder(folder.parent()) || nearestRuleIgnores(folder, true);
            verdictsByFolder.put(folder, verdict);
        }
        return verdict;
    }

    private boolean nearestRuleIgnores(RepoPath path, boolean isFolder) {
        RepoPath folder = path;
        while (!folder.isRoot()) {
            folder = folder.parent();
            Optional<Boolean> verdict =
                    rulesByFolder.computeIfAbsent(folder, this::read).verdict(path.relativeTo(folder), isFolder);
            if (verdict.isPresent()) {
                return verdict.get();
            }
        }
        return false;
    }

    private IgnoreRules read(RepoPath folder) {
        RepoPath file = folder.resolve(".gitignore");
        return IgnoreRules.parse(repository.isFile(file) ? repository.text(file) : "");
    }
}
