package io.github.llmstxt.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Applies a repository's {@code .gitignore} files. A user's own ignore lists would differ between machines. */
public final class GitIgnore {
    private final Repository repository;
    private final Map<RepoPath, IgnoreRules> rulesByFolder = new HashMap<>();
    private final Map<RepoPath, Boolean> verdicts = new HashMap<>();

    public GitIgnore(Repository repository) {
        this.repository = repository;
    }

    public boolean ignores(RepoPath path) {
        if (path.isRoot()) {
            return false;
        }
        Boolean verdict = verdicts.get(path);
        if (verdict == null) {
            verdict = ignores(path.parent()) || nearestRuleIgnores(path);
            verdicts.put(path, verdict);
        }
        return verdict;
    }

    private boolean nearestRuleIgnores(RepoPath path) {
        boolean isFolder = repository.isFolder(path);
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
