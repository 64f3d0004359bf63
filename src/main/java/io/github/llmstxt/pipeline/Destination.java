package io.github.llmstxt.pipeline;

import io.github.llmstxt.source.Repository;
import io.github.llmstxt.source.StoredFiles;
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
        StoredFiles stored = Files.exists(folder) ? Repository.at(folder).stored() : StoredFiles.NONE;
        return new Destination(folder, stored, false, existing);
    }
}
