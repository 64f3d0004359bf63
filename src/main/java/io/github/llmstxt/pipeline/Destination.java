package io.github.llmstxt.pipeline;

import io.github.llmstxt.core.finding.InputException;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a run's files go: the repository, or the {@code --out} folder.
 *
 * @param stored what is there now
 * @param inRepository the repository's generated files and manifests, wherever the new ones go
 */
record Destination(Path root, StoredFiles stored, boolean isRepository, StoredFiles inRepository) {

    static Destination of(Repository repository, StoredFiles existing, Optional<Path> out) {
        if (out.isEmpty()) {
            return new Destination(repository.root(), existing, true, existing);
        }
        Path folder = out.get();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file. Give --out (the `out` input) a folder.");
        }
        StoredFiles stored = Files.exists(folder) ? Repository.at(folder).stored() : StoredFiles.NONE;
        return new Destination(folder, stored, false, existing);
    }

    /** The repository's name for a path here, since {@code --out} may lie within it. */
    RepoPath repositoryPath(Repository repository, RepoPath path) {
        return isRepository ? path : repository.pathOf(root.resolve(path.value()));
    }
}
