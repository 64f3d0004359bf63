package io.github.llmstxt.core.source;

import java.util.Optional;

/** Files as they stand somewhere: on disk, in a commit, or freshly generated. Drift is the difference of two. */
@FunctionalInterface
public interface StoredFiles {
    StoredFiles NONE = path -> Optional.empty();

    /** The file's exact bytes, if it exists. */
    Optional<byte[]> read(RepoPath path);
}
