package io.github.llmstxt.github;

import io.github.llmstxt.source.RepoPath;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a commit holds: every file, symlink and submodule by path, without their content. */
public final class Snapshot {
    static final String FILE_MODE = "100644";

    private final SortedMap<RepoPath, Item> items;

    /** The size is 0 where GitHub did not give it. */
    record Item(String mode, String sha, long size) {
        boolean isFile() {
            return mode.startsWith("100");
        }
    }

    Snapshot(SortedMap<RepoPath, Item> items) {
        this.items = Collections.unmodifiableSortedMap(items);
    }

    public boolean has(RepoPath path) {
        return items.containsKey(path);
    }

    public boolean hasFolder(RepoPath path) {
        // No name sorts before U+0001.
        SortedMap<RepoPath, Item> following = items.tailMap(path.resolve("\u0001"));
        return !following.isEmpty() && following.firstKey().isWithin(path);
    }

    /** The paths that only one of the two has, or whose content differs. */
    public SortedSet<RepoPath> differences(Snapshot other) {
        SortedSet<RepoPath> paths = new TreeSet<>(items.keySet());
        paths.addAll(other.items.keySet());
        paths.removeIf(path -> sha(path).equals(other.sha(path)));
        return paths;
    }

    SortedMap<RepoPath, Item> items() {
        return items;
    }

    Optional<Item> item(RepoPath path) {
        return Optional.ofNullable(items.get(path));
    }

    /** Empty text if there is nothing at the path. */
    String sha(RepoPath path) {
        return item(path).map(Item::sha).orElse("");
    }

    /** What git would silently drop to make room for a file at this path: a link, a submodule, a file or a folder. */
    Optional<RepoPath> obstacle(RepoPath path) {
        for (RepoPath above = path.parent(); !above.isRoot(); above = above.parent()) {
            if (has(above)) {
                return Optional.of(above);
            }
        }
        return hasFolder(path) || item(path).filter(item -> !item.isFile()).isPresent()
                ? Optional.of(path)
                : Optional.empty();
    }
}
