package io.github.llmstxt.core.source;

import java.util.SortedMap;

/** Where a repository's files come from: the disk, or the disk as it would be at another commit. */
interface FileTree {
    enum Kind {
        FILE,
        FOLDER,
        /** A symlink that leads out of the repository or into {@code .git}. */
        FORBIDDEN,
        MISSING
    }

    /** A folder's children by name. Only called for what its parent listed as a folder. */
    SortedMap<String, Kind> list(RepoPath folder);

    long size(RepoPath file);

    byte[] read(RepoPath file);
}
