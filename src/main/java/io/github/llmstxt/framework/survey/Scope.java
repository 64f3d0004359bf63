package io.github.llmstxt.framework.survey;

import io.github.llmstxt.core.config.Settings;
import io.github.llmstxt.core.finding.Findings;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.core.source.StoredFiles;
import io.github.llmstxt.core.source.TextDecoder;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * What a survey looks at.
 *
 * @param stored the indexes and manifests as they are committed
 * @param folder the part of the repository that was asked for
 * @param hasOutFolder whether the files go to {@code --out}
 * @param homepage the repository's homepage on GitHub, which only the Action knows
 * @param manifestIn the files that our manifest in a folder lists, if there is one
 */
public record Scope(
        Repository repository,
        StoredFiles stored,
        RepoPath folder,
        Settings settings,
        boolean hasOutFolder,
        Optional<String> homepage,
        Function<RepoPath, Optional<Set<RepoPath>>> manifestIn) {

    /** Whether the user said where the files go or whose they are, which beats whatever else makes an index. */
    boolean insistsOnFiles() {
        return hasOutFolder
                || settings.html().isPresent()
                || !settings.outputs().isEmpty()
                || settings.index().equals(Optional.of(Settings.IndexMode.GENERATED));
    }

    Optional<String> storedText(RepoPath file) {
        return stored.read(file).map(bytes -> TextDecoder.decode(bytes, file.value(), new Findings()));
    }
}
