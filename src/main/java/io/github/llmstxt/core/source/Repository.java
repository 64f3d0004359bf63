package io.github.llmstxt.core.source;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.data.Json;
import io.github.llmstxt.core.data.Toml;
import io.github.llmstxt.core.data.Yaml;
import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.finding.Limit;
import io.github.llmstxt.core.finding.SourceRule;
import io.github.llmstxt.core.source.FileTree.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The only reader of a repository. It reads nothing outside the root or inside {@code .git}, lists in name order,
 * and is case-sensitive on every file system. It is a snapshot, since it remembers listings, and safe across threads.
 */
public final class Repository {
    /** Pages are read twice, for routes and for text. Keeping this much spares most sites the second read. */
    private static final long CACHED_CHARACTERS = 24_000_000;

    private final Path root;
    private final FileTree tree;
    private final BiConsumer<RepoPath, InputException> onUnreadablePage;
    private final Findings findings = new Findings();
    private final Map<RepoPath, SortedMap<String, Kind>> listings = new ConcurrentHashMap<>();
    private final Map<RepoPath, SourceFile> pages = new ConcurrentHashMap<>();
    private final Map<RepoPath, RepoPath> realFolders = new ConcurrentHashMap<>();
    private final AtomicLong cachedCharacters = new AtomicLong();

    private Repository(Path root, FileTree tree, BiConsumer<RepoPath, InputException> onUnreadablePage) {
        this.onUnreadablePage = onUnreadablePage;
        this.root = root;
        this.tree = tree;
    }

    public static Repository at(Path root) {
        Path real = realFolder(root);
        return new Repository(real, new DiskTree(real), (page, problem) -> {
            throw problem;
        });
    }

    /** The nearest folder with {@code .git}, else the working directory if it holds the folder, else the folder. */
    public static Repository around(Path folder, Path workingDirectory) {
        Path real = realFolder(folder);
        for (Path above = real; above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return at(above);
            }
        }
        return at(real.startsWith(realFolder(workingDirectory)) ? workingDirectory : real);
    }

    private static Path realFolder(Path folder) {
        try {
            if (Files.isDirectory(folder)) {
                return folder.toRealPath();
            }
        } catch (IOException e) {
            throw new InputException(folder + " cannot be read. Check its permissions.");
        }
        throw new InputException(folder + " is not a folder. Name the repository or the site's folder.");
    }

    /** This repository as it would be with some files replaced, added or removed. */
    public Repository with(Map<RepoPath, Supplier<byte[]>> replaced, Set<RepoPath> removed) {
        return new Repository(root, new OverlayTree(tree, replaced, removed), onUnreadablePage);
    }

    /** This repository, except that a page which cannot be read is told of, from any thread, and reads as empty. */
    public Repository forgiving(BiConsumer<RepoPath, InputException> onUnreadable) {
        return new Repository(root, tree, onUnreadable);
    }

    public Path root() {
        return root;
    }

    /** The repository's name for a place on disk, which need not exist. */
    public RepoPath pathOf(Path absolute) {
        Path normal = absolute.normalize();
        Path parent = normal.getParent();
        if (Files.isDirectory(normal) || parent == null) {
            return RepoPath.of(root.relativize(realFolder(normal)).toString());
        }
        return pathOf(parent).resolve(String.valueOf(normal.getFileName()));
    }

    /** Where a file really is or would be: through symlinked folders, and through a symlink to its namesake. */
    public RepoPath real(RepoPath file) {
        if (file.isForbidden()) {
            return file;
        }
        RepoPath place =
                realFolders.computeIfAbsent(file.parent(), this::realFolderOf).resolve(file.name());
        Path onDisk = root.resolve(place.value());
        if (place.isForbidden() || kindOf(place) == Kind.MISSING || !Files.isSymbolicLink(onDisk)) {
            return place;
        }
        try {
            RepoPath target = RepoPath.of(root.relativize(onDisk.toRealPath()).toString());
            return target.isForbidden() || target.name().equals(file.name()) ? target : place;
        } catch (IOException dangling) {
            return place;
        }
    }

    private RepoPath realFolderOf(RepoPath folder) {
        return pathOf(root.resolve(folder.value()));
    }

    /** What reading has shown so far: legacy encodings and unsafe symlinks. */
    public List<Finding> findings() {
        return findings.sorted();
    }

    public boolean isFile(RepoPath path) {
        return kindOf(path) == Kind.FILE;
    }

    public boolean isFolder(RepoPath path) {
        return kindOf(path) == Kind.FOLDER;
    }

    /** Whether the path, or a symlink on it, leaves the repository or enters {@code .git}. */
    public boolean isForbidden(RepoPath path) {
        return path.isForbidden() || kindOf(path) == Kind.FORBIDDEN;
    }

    /** The first of these names that is a file in the folder. */
    public Optional<RepoPath> firstFile(RepoPath folder, String... names) {
        for (String name : names) {
            RepoPath candidate = folder.resolve(name);
            if (isFile(candidate)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** A folder's files and subfolders; none if it does not exist. */
    public List<RepoPath> list(RepoPath folder) {
        List<RepoPath> children = new ArrayList<>();
        if (isFolder(folder)) {
            listing(folder).forEach((name, kind) -> {
                if (kind == Kind.FILE || kind == Kind.FOLDER) {
                    children.add(folder.resolve(name));
                }
            });
        }
        return children;
    }

    /** Every file below the folder, outside {@code node_modules}. */
    public List<RepoPath> walk(RepoPath folder) {
        return walk(folder, subfolder -> true);
    }

    /** Every file below the folder, outside {@code node_modules} and the subfolders that {@code enters} refuses. */
    public List<RepoPath> walk(RepoPath folder, Predicate<RepoPath> enters) {
        List<RepoPath> files = new ArrayList<>();
        if (isFolder(folder)) {
            collect(folder, enters, files, 0);
        }
        return files;
    }

    private void collect(RepoPath folder, Predicate<RepoPath> enters, List<RepoPath> files, int depth) {
        Limit.NESTING.check(depth, folder.value(), 1);
        listing(folder).forEach((name, kind) -> {
            RepoPath child = folder.resolve(name);
            if (kind == Kind.FILE) {
                files.add(child);
            } else if (kind == Kind.FOLDER && !name.equals("node_modules") && enters.test(child)) {
                collect(child, enters, files, depth + 1);
            } else if (kind == Kind.FORBIDDEN && !name.equals("node_modules")) {
                findings.add(SourceRule.UNSAFE_PATH.at(
                        child.value(),
                        1,
                        "This symlink leads out of the repository or into .git, so it is not read. Commit the file"
                                + " itself."));
            }
        });
    }

    /** A file's decoded text, with LF line ends. */
    public String text(RepoPath file) {
        if (!isFile(file)) {
            String problem = isForbidden(file) ? "is outside the repository or in .git" : "does not exist";
            throw new InputException(file.toString(), 1, "this file " + problem + ". Correct the path that names it.");
        }
        Limit.FILE_SIZE.check(tree.size(file), file.value(), 1);
        return TextDecoder.decode(tree.read(file), file.value(), findings);
    }

    /** The text of a file that is only searched for clues. Empty if it is missing or cannot be read. */
    public String textOrEmpty(RepoPath file) {
        try {
            return isFile(file) ? text(file) : "";
        } catch (InputException unreadable) {
            return "";
        }
    }

    /** A file's front matter and body. Call it again rather than keep the body: sites can outgrow the heap. */
    public SourceFile page(RepoPath file) {
        try {
            return pageOrThrow(file);
        } catch (InputException unreadable) {
            onUnreadablePage.accept(file, unreadable);
            return SourceFile.parse(file, "");
        }
    }

    /** The same, but never {@link #forgiving}: for a generator with a way of its own with unreadable pages. */
    public SourceFile pageOrThrow(RepoPath file) {
        SourceFile page = pages.get(file);
        if (page == null) {
            page = SourceFile.parse(file, text(file));
            if (cachedCharacters.addAndGet(page.body().length()) <= CACHED_CHARACTERS) {
                pages.put(file, page);
            }
        }
        return page;
    }

    /** A JSON or TOML file, by its extension; any other is read as YAML. */
    public Data data(RepoPath file) {
        String text = text(file);
        return switch (file.extension()) {
            case "json", "jsonc" -> Json.parse(text, file.value(), 1);
            case "toml" -> Toml.parse(text, file.value(), 1);
            default -> Yaml.parse(text, file.value(), 1);
        };
    }

    /** The raw bytes of files, of any size, for comparing outputs. */
    public StoredFiles stored() {
        return path -> isFile(path) ? Optional.of(tree.read(path)) : Optional.empty();
    }

    private Kind kindOf(RepoPath path) {
        if (path.isRoot()) {
            return Kind.FOLDER;
        }
        RepoPath parent = path.parent();
        Kind above = listings.containsKey(parent) ? Kind.FOLDER : kindOf(parent);
        if (above != Kind.FOLDER) {
            return above == Kind.FORBIDDEN ? above : Kind.MISSING;
        }
        return listing(parent).getOrDefault(path.name(), Kind.MISSING);
    }

    private SortedMap<String, Kind> listing(RepoPath folder) {
        return listings.computeIfAbsent(folder, tree::list);
    }
}
