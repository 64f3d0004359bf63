package io.github.llmstxt.core.source;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** A folder on disk. Symlinks are followed while they stay inside it and make no loop. */
final class DiskTree implements FileTree {
    private final Path root;
    private final Map<Path, Path> realFolders = new ConcurrentHashMap<>();
    private final Map<Path, Set<Path>> aliasesByFolder = new ConcurrentHashMap<>();

    DiskTree(Path realRoot) {
        this.root = realRoot;
    }

    @Override
    public SortedMap<String, Kind> list(RepoPath folder) {
        SortedMap<String, Kind> children = new TreeMap<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(root.resolve(folder.value()))) {
            for (Path child : stream) {
                String name = child.getFileName().toString();
                if (!name.equalsIgnoreCase(".git") && name.indexOf('\\') < 0) {
                    children.put(name, kindOf(child));
                }
            }
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
        return children;
    }

    @Override
    public long size(RepoPath file) {
        return root.resolve(file.value()).toFile().length();
    }

    @Override
    public byte[] read(RepoPath file) {
        try {
            return Files.readAllBytes(root.resolve(file.value()));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private Kind kindOf(Path path) throws IOException {
        BasicFileAttributes about = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!about.isSymbolicLink()) {
            return about.isDirectory() ? Kind.FOLDER : about.isRegularFile() ? Kind.FILE : Kind.MISSING;
        }
        if (!Files.exists(path)) {
            return Kind.MISSING;
        }
        Path target = path.toRealPath();
        if (!target.startsWith(root)
                || RepoPath.of(root.relativize(target).toString()).isForbidden()) {
            return Kind.FORBIDDEN;
        }
        for (Path above = path.getParent(); above != null && above.startsWith(root); above = above.getParent()) {
            if (realFolder(above).startsWith(target)) {
                return Kind.MISSING;
            }
        }
        Kind kind = kindOf(target);
        if (kind == Kind.FOLDER) {
            // Without any loop, two links on each of thirty levels make a billion paths.
            Set<Path> aliases = aliasesByFolder.computeIfAbsent(target, folder -> ConcurrentHashMap.newKeySet());
            aliases.add(path);
            Limit.FOLDER_ALIASES.check(aliases.size(), root.relativize(target).toString(), 1);
        }
        return kind;
    }

    private Path realFolder(Path folder) throws IOException {
        Path real = realFolders.get(folder);
        if (real == null) {
            real = folder.toRealPath();
            realFolders.put(folder, real);
        }
        return real;
    }

    private static InputException unreadable(RepoPath path, IOException cause) {
        return new InputException(
                path.toString(),
                1,
                "cannot be read (" + cause.getClass().getSimpleName() + "). Check its permissions.");
    }
}
