package io.github.llmstxt.remote.github;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.remote.github.GitHubException.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The workspace as a window on commits, without git. GitHub lists what a commit holds; a file on disk with the same
 * hash supplies the content, or else a guess with that hash does. Only the rest is downloaded, when it is read.
 */
public final class Checkout {
    /** A fifth of what the default token may request in an hour. */
    static final int MOST_DOWNLOADS = 200;

    private final Repository workspace;
    private final GitData git;
    private final Snapshot snapshot;
    private final List<StoredFiles> guesses = new ArrayList<>();
    private final Map<String, byte[]> downloads = new HashMap<>();
    private @Nullable Map<String, RepoPath> pathsBySha;

    /** What the workspace holds: {@link #snapshot}, unless it turns out to be another commit. */
    private Snapshot held;

    /** {@code commit} is the one that the workspace was checked out at. */
    public Checkout(Repository workspace, GitData git, String commit) {
        this.workspace = workspace;
        this.git = git;
        this.snapshot = git.snapshot(commit);
        this.held = snapshot;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** False where the workspace is empty or holds another repository. */
    public boolean holdsAnyCommittedFile() {
        return snapshot.hasAny(workspace::isFile);
    }

    /** Whether the workspace holds this file as the commit that it was checked out at does, or neither has it. */
    public boolean holdsAsCommitted(RepoPath path) {
        return holds(snapshot, path);
    }

    private boolean holds(Snapshot commit, RepoPath path) {
        return commit.item(path)
                .map(item -> !item.isFile() || onDisk(path, item.sha()).isPresent())
                .orElseGet(() -> !workspace.isFile(path));
    }

    /** Adds what a commit's files may be, to be tried before a download. */
    public void consult(StoredFiles guess) {
        guesses.add(guess);
    }

    /** Adds both sides of a pull request's files as guesses. */
    public void consult(PullDiff diff) {
        consult(diff.before(this::withoutConversion));
        consult(diff.after(this::withoutConversion));
    }

    /** The commit that the workspace holds, less a pull request's changes. */
    public Snapshot undoing(PullDiff diff) {
        consult(diff);
        return diff.undoneIn(held, this::withoutConversion);
    }

    private Optional<byte[]> withoutConversion(RepoPath path) {
        return onDisk(path, held.sha(path)).or(() -> workspace.stored().read(path));
    }

    /** Whether the workspace has that commit's version of every file in which the two differ. {@link #at} heeds it. */
    public boolean turnsOutToHold(Snapshot other) {
        Set<RepoPath> differing = other.differences(snapshot);
        boolean holds = !differing.isEmpty() && differing.stream().allMatch(path -> holds(other, path));
        held = holds ? other : held;
        return holds;
    }

    /** A commit's files exactly as committed, whatever earlier steps or git's line-end conversion did on disk. */
    public StoredFiles files(Snapshot commit) {
        return path -> commit.item(path).filter(Snapshot.Item::isFile).map(item -> content(path, item));
    }

    /**
     * The workspace as it would be at another commit. What earlier steps built stays in view.
     *
     * @param alternative a commit that the workflow may have checked out instead, such as a pull request's head
     */
    public Repository at(Snapshot commit, Snapshot alternative) {
        Set<RepoPath> differing = commit.differences(held);
        differing.addAll(commit.differences(alternative));
        Map<RepoPath, Supplier<byte[]>> replaced = new HashMap<>();
        Set<RepoPath> removed = new HashSet<>();
        for (RepoPath path : differing) {
            Snapshot.Item item = commit.item(path).orElse(null);
            if (item == null) {
                removed.add(path);
            } else if (item.isFile() && !path.isForbidden()) {
                replaced.put(path, () -> content(path, item));
            }
        }
        return workspace.with(replaced, removed);
    }

    /** These sources with the commit's files that they lack, if any. {@code onRead} is told of each that is used. */
    public Optional<Repository> completed(Repository sources, Snapshot commit, Consumer<RepoPath> onRead) {
        Map<RepoPath, Supplier<byte[]>> missing = new HashMap<>();
        commit.items().forEach((path, item) -> {
            if (item.isFile() && !sources.isFile(path) && !sources.isForbidden(path)) {
                missing.put(path, () -> {
                    onRead.accept(path);
                    return content(path, item);
                });
            }
        });
        return missing.isEmpty() ? Optional.empty() : Optional.of(sources.with(missing, Set.of()));
    }

    /** Whether a file of the sources is neither the commit's own, nor a copy of or a link to one that is in place. */
    public boolean isNew(Repository sources, RepoPath file, Snapshot commit) {
        List<String> hashes = sources.stored().read(file).map(Checkout::hashes).orElse(List.of());
        return !hashes.isEmpty()
                && hashes.stream()
                        .noneMatch(sha -> sha.equals(commit.sha(file))
                                || elsewhereOnDisk(sha).isPresent());
    }

    /** Whether some commit of the repository holds what a file in the workspace does. */
    public boolean isKnownToGitHub(RepoPath file) {
        return workspace.stored().read(file).map(Checkout::hashes).orElse(List.of()).stream()
                .anyMatch(git::hasBlob);
    }

    private synchronized Optional<byte[]> elsewhereOnDisk(String sha) {
        if (pathsBySha == null) {
            pathsBySha = snapshot.items().entrySet().stream()
                    .collect(Collectors.toMap(
                            entry -> entry.getValue().sha(), Map.Entry::getKey, (first, next) -> first));
        }
        return Optional.ofNullable(pathsBySha.get(sha)).flatMap(path -> onDisk(path, sha));
    }

    /** Git may have converted the line ends. */
    private static List<String> hashes(byte[] bytes) {
        return Stream.of(bytes, withLineFeeds(bytes))
                .map(Hashes::ofBlob)
                .distinct()
                .toList();
    }

    private byte[] content(RepoPath path, Snapshot.Item item) {
        return onDisk(path, item.sha())
                .or(() -> guesses.stream()
                        .flatMap(guess -> guess.read(path).stream())
                        .filter(bytes -> Hashes.ofBlob(bytes).equals(item.sha()))
                        .findFirst())
                .or(() -> elsewhereOnDisk(item.sha()))
                .orElseGet(() -> download(item));
    }

    private Optional<byte[]> onDisk(RepoPath path, String sha) {
        Predicate<byte[]> matches = bytes -> Hashes.ofBlob(bytes).equals(sha);
        Optional<byte[]> stored = workspace.stored().read(path);
        return stored.filter(matches)
                .or(() -> stored.map(Checkout::withLineFeeds).filter(matches));
    }

    private static byte[] withLineFeeds(byte[] bytes) {
        return new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1);
    }

    /** One at a time, as GitHub asks, though pages are read in parallel. */
    private synchronized byte[] download(Snapshot.Item item) {
        if ((downloads.size() == MOST_DOWNLOADS || !git.mayDownload()) && !downloads.containsKey(item.sha())) {
            throw new GitHubException(
                    Reason.TOO_MANY_DOWNLOADS,
                    "More than " + MOST_DOWNLOADS + " files in the workspace differ from the commit that is needed."
                            + " Check out that commit, and run this step before any that changes its files.");
        }
        return downloads.computeIfAbsent(item.sha(), sha -> git.download(item));
    }
}
