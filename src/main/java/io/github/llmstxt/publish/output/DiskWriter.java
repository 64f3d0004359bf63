package io.github.llmstxt.publish.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.ServiceException;
import io.github.llmstxt.core.source.Parallel;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.text.Progress;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Applies changes to a folder so that every file is whole at every moment. All new text is first written to a staging
 * folder, so a full disk changes nothing; a run that is killed while it renames is completed by the next.
 */
public final class DiskWriter {
    static final String STAGING = ".llmstxt-staging-";

    private static final int BUFFER_BYTES = 16 * 1024;
    private static final List<String> OWNER_ATTRIBUTES = List.of("unix:uid", "unix:gid");

    /** The root, or the nearest folder above it that was there before the run. New files get its owner. */
    private final Path existing;

    private final Path root;
    private final Path staging;
    private final Set<Path> knownFolders = ConcurrentHashMap.newKeySet();
    private final NavigableSet<Path> newFolders = new ConcurrentSkipListSet<>();
    private final Map<String, Object> owner = new TreeMap<>();
    private final AtomicInteger staged = new AtomicInteger();

    private record Staged(Path temporary, Path target) {}

    private DiskWriter(Path existing, Path stillMissing) {
        this.existing = existing;
        this.root = existing.resolve(stillMissing);
        this.staging = root.resolve(STAGING + ProcessHandle.current().pid());
    }

    /** {@code interim} manifests list both the old and the new files, and stand while neither set is complete. */
    public static void apply(Path root, Changes changes, List<Manifest> interim, Progress progress) {
        try {
            Path existing = root.toAbsolutePath();
            while (!Files.exists(existing)) {
                existing = Objects.requireNonNull(existing.getParent());
            }
            DiskWriter writer = new DiskWriter(existing.toRealPath(), existing.relativize(root.toAbsolutePath()));
            writer.clearStaging();
            try {
                if (!changes.isEmpty()) {
                    writer.write(changes, interim, progress);
                }
            } catch (IOException | RuntimeException failure) {
                // Only those that stayed empty go, the deepest first.
                writer.newFolders
                        .descendingSet()
                        .forEach(folder -> folder.toFile().delete());
                throw failure;
            } finally {
                writer.clearStaging();
            }
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
            throw new ServiceException(
                    "cannot write to " + root + " (" + cause + "). Every file is whole; free some space or check the"
                            + " permissions, and run again.",
                    e);
        }
    }

    private void write(Changes changes, List<Manifest> interim, Progress progress) throws IOException {
        Files.createDirectories(root);
        Files.createDirectory(staging);
        findOwner();
        for (Path created = root; created != null && !created.equals(existing); created = created.getParent()) {
            handOver(created);
        }
        List<OutputFile> contents = changes.writes().stream()
                .filter(file -> file.role() != OutputFile.Role.MANIFEST)
                .toList();
        List<OutputFile> manifests = changes.writes().stream()
                .filter(file -> file.role() == OutputFile.Role.MANIFEST)
                .toList();
        List<Staged> first =
                interim.stream().map(Manifest::toFile).map(this::stage).toList();
        List<Staged> last = manifests.stream().map(this::stage).toList();
        List<Staged> files;
        try (Progress.Task task = progress.start("Writing files", contents.size())) {
            files = Parallel.map(contents, file -> {
                task.step();
                return stage(file);
            });
        }
        for (List<Staged> batch : List.of(first, files)) {
            for (Staged file : batch) {
                moveIntoPlace(file);
            }
        }
        for (RepoPath path : changes.deletions()) {
            delete(root.resolve(path.value()));
        }
        for (Staged manifest : last) {
            moveIntoPlace(manifest);
        }
    }

    /** In a container we are root, and files left to root would break the job's later steps. */
    private void findOwner() throws IOException {
        if (root.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.getAttribute(staging, "unix:uid").equals(0)) {
            for (String attribute : OWNER_ATTRIBUTES) {
                Object wanted = Files.getAttribute(existing, attribute);
                if (!wanted.equals(Files.getAttribute(staging, attribute))) {
                    owner.put(attribute, wanted);
                }
            }
        }
    }

    private void handOver(Path path) throws IOException {
        for (Map.Entry<String, Object> attribute : owner.entrySet()) {
            Files.setAttribute(path, attribute.getKey(), attribute.getValue(), LinkOption.NOFOLLOW_LINKS);
        }
    }

    private Staged stage(OutputFile file) {
        Path temporary = staging.resolve(String.valueOf(staged.incrementAndGet()));
        Path target = root.resolve(file.path().value());
        try {
            try (OutputStream out = new BufferedOutputStream(new FileOutputStream(temporary.toFile()), BUFFER_BYTES)) {
                file.body().writeTo(piece -> write(out, piece));
            }
            handOver(temporary);
            if (file.role() != OutputFile.Role.PAGE) {
                keepPermissions(target, temporary);
            }
            createFolder(root.resolve(file.path().parent().value()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Staged(temporary, target);
    }

    private static void keepPermissions(Path replaced, Path replacement) throws IOException {
        if (Files.isRegularFile(replaced)
                && replaced.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(replaced));
        }
    }

    private static void write(OutputStream out, String piece) {
        try {
            out.write(piece.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void createFolder(Path folder) throws IOException {
        if (knownFolders.contains(folder) || folder.equals(root)) {
            return;
        }
        createFolder(Objects.requireNonNull(folder.getParent()));
        if (folder.toFile().mkdir()) {
            newFolders.add(folder);
            handOver(folder);
        } else if (!Files.isDirectory(folder) || !folder.toRealPath().startsWith(root)) {
            throw new FileSystemException(folder.toString(), null, "cannot be made a folder of the output");
        }
        knownFolders.add(folder);
    }

    private void moveIntoPlace(Staged file) throws IOException {
        try {
            Files.move(file.temporary(), file.target(), StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException otherFileSystem) {
            Path beside = file.target().resolveSibling(staging.getFileName() + ".part");
            Files.move(file.temporary(), beside, StandardCopyOption.REPLACE_EXISTING);
            Files.move(beside, file.target(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Also removes the folders that this leaves empty. */
    private void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        Path folder = file.getParent();
        while (folder != null
                && !folder.equals(root)
                && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && folder.toFile().delete()) {
            folder = folder.getParent();
        }
    }

    /** Clears this run's and those of dead runs. Another site's run may be at work in the same repository. */
    private void clearStaging() throws IOException {
        for (String name : Objects.requireNonNullElse(root.toFile().list(), new String[0])) {
            Path folder = root.resolve(name);
            if ((folder.equals(staging) || isAbandoned(name)) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                for (String leftover :
                        Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
                    if (isNumber(leftover)) {
                        Files.deleteIfExists(folder.resolve(leftover));
                    }
                }
                Files.deleteIfExists(folder);
            }
        }
    }

    private static boolean isAbandoned(String name) {
        String pid = name.startsWith(STAGING) ? name.substring(STAGING.length()) : "";
        return isNumber(pid) && ProcessHandle.of(Long.parseLong(pid)).isEmpty();
    }

    private static boolean isNumber(String text) {
        return text.matches("\\d{1,18}");
    }
}
