package io.github.llmstxt.remote.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.StoredFiles;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.kohsuke.github.GHPullRequestFileDetail;

/** The files that a pull request changes: their content on either side, and the lines that can take a comment. */
public final class PullDiff {
    private final Map<RepoPath, Change> byNewPath = new HashMap<>();
    private final Map<RepoPath, Change> byOldPath = new HashMap<>();
    private final Map<RepoPath, Map<Integer, Place>> placesByPath = new HashMap<>();
    private final Listing<GHPullRequestFileDetail> files;

    /** Where a line of the new file is in the diff. */
    public enum Place {
        ADDED,
        CONTEXT,
        OUTSIDE
    }

    /**
     * @param sha of the new content, or of the old where the file is removed
     * @param patch empty for a binary file, or a change too large for GitHub to show
     */
    private record Change(Optional<RepoPath> from, Optional<RepoPath> to, String sha, Optional<Patch> patch) {}

    PullDiff(Listing<GHPullRequestFileDetail> files) {
        this.files = files;
        for (GHPullRequestFileDetail file : files.items()) {
            // A submodule has no hash, and a name that is no plain path is not read from disk either.
            if (file.getSha() != null && RepoPath.of(file.getFilename()).value().equals(file.getFilename())) {
                Change change = change(file);
                change.from().ifPresent(path -> byOldPath.put(path, change));
                change.to().ifPresent(path -> byNewPath.put(path, change));
            }
        }
    }

    private static Change change(GHPullRequestFileDetail file) {
        Optional<RepoPath> path = Optional.of(RepoPath.of(file.getFilename()));
        Optional<Patch> patch = Optional.ofNullable(file.getPatch()).map(Patch::parse);
        return switch (file.getStatus()) {
            case "added", "copied" -> new Change(Optional.empty(), path, file.getSha(), patch);
            case "removed" -> new Change(path, Optional.empty(), file.getSha(), patch);
            case "renamed" ->
                new Change(
                        Optional.of(RepoPath.of(file.getPreviousFilename())),
                        path,
                        file.getSha(),
                        patch.or(() -> Optional.of(new Patch(List.of()))));
            default -> new Change(path, path, file.getSha(), patch);
        };
    }

    /** False where only the first files were read. A list with none at all tells nothing either. */
    public boolean isWhole() {
        return files.isWhole() && !files.items().isEmpty();
    }

    /** The head as it was when the files were listed: GitHub links each one there, unless it is removed. */
    Optional<String> head() {
        return files.items().stream()
                .filter(file -> !file.getStatus().equals("removed"))
                .findFirst()
                .map(GHPullRequestFileDetail::getContentsUrl)
                .map(URL::getQuery)
                .map(query -> query.replace("ref=", ""));
    }

    /** The base with the pull request's version of every file that it changes. */
    public Snapshot appliedTo(Snapshot base) {
        Map<RepoPath, Snapshot.Item> added = new HashMap<>();
        byNewPath.forEach((path, change) -> added.put(path, Snapshot.Item.ofFile(change.sha())));
        return base.with(added, byOldPath.keySet());
    }

    /** A commit without the pull request's changes. A file whose change cannot be undone counts as new. */
    Snapshot undoneIn(Snapshot commit, StoredFiles content) {
        StoredFiles before = before(content);
        Map<RepoPath, Snapshot.Item> restored = new HashMap<>();
        byOldPath.forEach((path, change) -> before.read(path)
                .map(Hashes::ofBlob)
                .or(() -> change.to().isEmpty() ? Optional.of(change.sha()) : Optional.empty())
                .ifPresent(sha -> restored.put(path, Snapshot.Item.ofFile(sha))));
        return commit.with(restored, byNewPath.keySet());
    }

    /** The changed files as they were, as far as their patches tell. */
    StoredFiles before(StoredFiles after) {
        return path -> Optional.ofNullable(byOldPath.get(path))
                .flatMap(change -> patched(change, change.to(), after, Patch::undo));
    }

    /** The changed files as they become, as far as their patches tell. */
    StoredFiles after(StoredFiles before) {
        return path -> Optional.ofNullable(byNewPath.get(path))
                .flatMap(change -> patched(change, change.from(), before, Patch::apply));
    }

    private static Optional<byte[]> patched(
            Change change,
            Optional<RepoPath> otherSide,
            StoredFiles files,
            BiFunction<Patch, String, Optional<String>> edit) {
        return change.patch()
                .flatMap(patch -> otherSide
                        .map(files::read)
                        .orElse(Optional.of(new byte[0]))
                        .flatMap(bytes -> edit.apply(patch, new String(bytes, UTF_8))))
                .map(text -> text.getBytes(UTF_8));
    }

    /**
     * Where a finding is. The diff counts lines in the head's file, so a finding in a file that the merge changed
     * further is outside it: a suggestion there could replace the wrong line.
     *
     * @param checked the commit that the finding was made in
     */
    public Place place(Finding finding, Snapshot checked) {
        RepoPath path = RepoPath.of(finding.path());
        return Optional.ofNullable(byNewPath.get(path))
                .filter(change -> checked.sha(path).equals(change.sha()))
                .flatMap(Change::patch)
                .map(patch -> placesByPath.computeIfAbsent(path, same -> patch.places()))
                .map(places -> places.get(finding.line()))
                .orElse(Place.OUTSIDE);
    }
}
