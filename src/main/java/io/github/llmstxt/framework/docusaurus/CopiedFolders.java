package io.github.llmstxt.framework.docusaurus;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.framework.scripted.ScriptedConfig;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the origin of a content folder that is not committed, because a script copies it into place for the build. */
final class CopiedFolders {
    private static final Set<String> COPY_COMMANDS = Set.of("cp", "rsync", "ln", "ncp");

    private CopiedFolders() {}

    /** The folder itself if it exists, or if no script in {@code package.json} copies another to it. */
    static RepoPath origin(ScriptedConfig config, RepoPath folder) {
        Repository repository = config.repository();
        RepoPath manifest = config.root().resolve("package.json");
        if (repository.isFolder(folder) || !repository.isFile(manifest)) {
            return folder;
        }
        return repository.data(manifest).get("scripts").entries().values().stream()
                .flatMap(script -> Stream.of(script.text().orElse("").split("&&|;")))
                .flatMap(command -> copiedTo(folder, List.of(command.strip().split("\\s+")), config.root()).stream())
                .filter(repository::isFolder)
                .findFirst()
                .orElse(folder);
    }

    private static Optional<RepoPath> copiedTo(RepoPath folder, List<String> words, RepoPath root) {
        if (words.size() < 3 || words.stream().noneMatch(COPY_COMMANDS::contains)) {
            return Optional.empty();
        }
        RepoPath from = root.resolve(words.get(words.size() - 2).replace("/*", ""));
        RepoPath to = root.resolve(words.get(words.size() - 1));
        return to.equals(folder) || to.resolve(from.name()).equals(folder) ? Optional.of(from) : Optional.empty();
    }
}
