package io.github.llmstxt.core.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Another tree with some files replaced, added or removed. */
final class OverlayTree implements FileTree {
    private final FileTree base;
    private final Map<RepoPath, Supplier<byte[]>> replaced;
    private final Map<RepoPath, Map<String, Kind>> changesByFolder = new HashMap<>();

    OverlayTree(FileTree base, Map<RepoPath, Supplier<byte[]>> replaced, Set<RepoPath> removed) {
        this.base = base;
        this.replaced = Map.copyOf(replaced);
        removed.forEach(path -> record(path, Kind.MISSING));
        for (RepoPath path : replaced.keySet()) {
            record(path, Kind.FILE);
            for (RepoPath folder = path.parent(); !folder.isRoot(); folder = folder.parent()) {
                record(folder, Kind.FOLDER);
            }
        }
    }

    private void record(RepoPath path, Kind kind) {
        changesByFolder
                .computeIfAbsent(path.parent(), folder -> new HashMap<>())
                .put(path.name(), kind);
    }

    @Override
    public SortedMap<String, Kind> list(RepoPath folder) {
        Map<String, Kind> changes = changesByFolder.get(folder);
        if (changes == null) {
            return base.list(folder);
        }
        SortedMap<String, Kind> children = new TreeMap<>(isBaseFolder(folder) ? base.list(folder) : Map.of());
        children.putAll(changes);
        return children;
    }

    private boolean isBaseFolder(RepoPath folder) {
        return folder.isRoot()
                || (isBaseFolder(folder.parent()) && base.list(folder.parent()).get(folder.name()) == Kind.FOLDER);
    }

    @Override
    public long size(RepoPath file) {
        return replaced.containsKey(file) ? read(file).length : base.size(file);
    }

    @Override
    public byte[] read(RepoPath file) {
        Supplier<byte[]> content = replaced.get(file);
        return content == null ? base.read(file) : content.get();
    }
}
