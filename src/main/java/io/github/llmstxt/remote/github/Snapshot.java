package io.github.llmstxt.remote.github;

import io.github.llmstxt.core.source.RepoPath;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a commit holds: every file, symlink and submodule by path, without their content. Where GitHub cannot list a
 * commit in one answer, each folder is listed when it is first looked into.
 */
public final class Snapshot {
    private final SortedMap<RepoPath, Item> items = new TreeMap<>();
    private final Map<RepoPath, Item> unlistedFolders = new HashMap<>();
    private final Lister lister;

    /** The size is 0 where GitHub did not give it. */
    record Item(String mode, String sha, long size) {
        static Item ofFile(String sha) {
            return new Item("100644", sha, 0);
        }

        boolean isFile() {
            return mode.startsWith("100");
        }

        boolean isFolder() {
            return mode.endsWith("40000");
        }
    }

    @FunctionalInterface
    interface Lister {
        /** What the tree holds. A folder is among the items only if its own content is not. */
        Map<RepoPath, Item> list(RepoPath folder, String tree);
    }

    Snapshot(Map<RepoPath, Item> items, Lister lister) {
        this.lister = lister;
        items.forEach(this::add);
    }

    private void add(RepoPath path, Item item) {
        (item.isFolder() ? unlistedFolders : items).put(path, item);
    }

    /** Lists each folder that is wanted, and those in it that are. */
    private synchronized void list(Predicate<RepoPath> wanted) {
        List<RepoPath> folders =
                unlistedFolders.keySet().stream().filter(wanted).toList();
        for (RepoPath folder : folders) {
            lister.list(
                            folder,
                            Objects.requireNonNull(unlistedFolders.get(folder)).sha())
                    .forEach(this::add);
            unlistedFolders.remove(folder);
        }
        if (!folders.isEmpty()) {
            list(wanted);
        }
    }

    public boolean has(RepoPath path) {
        return item(path).isPresent();
    }

    public synchronized boolean hasFolder(RepoPath path) {
        list(path::isWithin);
        // No name sorts before U+0001.
        SortedMap<RepoPath, Item> following = items.tailMap(path.resolve("\u0001"));
        return (!following.isEmpty() && following.firstKey().isWithin(path))
                || unlistedFolders.keySet().stream().anyMatch(folder -> folder.isWithin(path));
    }

    synchronized boolean hasAny(Predicate<RepoPath> test) {
        return items.keySet().stream().anyMatch(test)
                || items().keySet().stream().anyMatch(test);
    }

    /** The paths that only one of the two has, or whose content differs. */
    public synchronized SortedSet<RepoPath> differences(Snapshot other) {
        while (!unlistedFolders.equals(other.unlistedFolders)) {
            Map<RepoPath, Item> same = new HashMap<>(unlistedFolders);
            same.entrySet().retainAll(other.unlistedFolders.entrySet());
            // One level at a time, so that what the two share further down stays unlisted.
            for (Snapshot side : List.of(this, other)) {
                Set<RepoPath> differing = new HashSet<>(side.unlistedFolders.keySet());
                differing.removeAll(same.keySet());
                side.list(differing::contains);
            }
        }
        SortedSet<RepoPath> paths = new TreeSet<>(items.keySet());
        paths.addAll(other.items.keySet());
        paths.removeIf(path -> sha(path).equals(other.sha(path)));
        return paths;
    }

    /** This commit with some files removed, and then some put in. */
    synchronized Snapshot with(Map<RepoPath, Item> put, Set<RepoPath> removed) {
        Stream.concat(put.keySet().stream(), removed.stream()).forEach(path -> list(path::isWithin));
        Map<RepoPath, Item> changed = new HashMap<>(items);
        changed.keySet().removeAll(removed);
        changed.putAll(put);
        changed.putAll(unlistedFolders);
        return new Snapshot(changed, lister);
    }

    SortedMap<RepoPath, Item> items() {
        list(folder -> true);
        return Collections.unmodifiableSortedMap(items);
    }

    synchronized Optional<Item> item(RepoPath path) {
        list(path::isWithin);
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
