package io.github.llmstxt.check.drift;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.publish.output.FileBody;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Compares two sets of generated files. */
public final class DriftFinder {
    /** A file's text on one side, if it is there. */
    @FunctionalInterface
    public interface Side {
        Optional<FileBody> body(RepoPath path);
    }

    private DriftFinder() {}

    /**
     * The drift from one side to the other.
     *
     * @param changed the paths that differ
     * @param indexes every index on either side, the root first: a page that left one may be in another
     */
    public static Drift between(Side before, Side after, List<RepoPath> changed, Collection<RepoPath> indexes) {
        if (changed.isEmpty()) {
            return Drift.NONE;
        }
        List<Drift.FileDrift> files = changed.stream()
                .map(path -> new Drift.FileDrift(path, size(before, path), size(after, path)))
                .toList();
        Set<RepoPath> read = new LinkedHashSet<>(indexes);
        // The full text comes first, so that a page's text is taken from the same kind of file on both sides.
        changed.stream()
                .sorted(Comparator.comparing(path -> path.extension().equals("md")))
                .forEach(read::add);
        return new Drift(files, PageComparison.between(inventory(before, read), inventory(after, read)));
    }

    private static OptionalLong size(Side side, RepoPath path) {
        return side.body(path).map(body -> OptionalLong.of(body.characters())).orElse(OptionalLong.empty());
    }

    private static Inventory inventory(Side side, Collection<RepoPath> paths) {
        Inventory inventory = new Inventory();
        paths.forEach(path -> side.body(path).ifPresent(body -> inventory.add(path, body)));
        return inventory;
    }
}
