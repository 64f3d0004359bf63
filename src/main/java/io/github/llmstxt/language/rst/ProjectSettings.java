package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.data.Data;
import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import java.util.Map;
import java.util.Optional;

/** What a project's config changes in how its documents read. The defaults are those of a file on its own. */
public interface ProjectSettings {
    ProjectSettings NONE = new ProjectSettings() {};

    /** The commonest of docutils' standard entity files, which are no part of a repository. */
    Map<String, String> ENTITIES = Map.of(
            "copy", "©", "reg", "®", "trade", "™", "rarr", "→", "larr", "←", "mdash", "—", "ndash", "–", "nbsp",
            "\u00A0", "deg", "°", "times", "×");

    /** The config itself. */
    default RepoPath file() {
        return RepoPath.ROOT;
    }

    /** What a path with a leading slash is relative to. */
    default RepoPath sourceFolder() {
        return RepoPath.ROOT;
    }

    /** The values that directives and roles look up, such as {@code default_role} and {@code extlinks}. */
    default Data values() {
        return Data.ABSENT;
    }

    /** For each role that the project adds, the directive that marks its targets. */
    default Map<String, String> crossrefTypes() {
        return Map.of();
    }

    /** The text that is added to every reStructuredText document. */
    default String sharedText() {
        return "";
    }

    /** A substitution that no document has to define. */
    default Optional<String> substitution(String name) {
        // Such as :smile:, which GitHub shows as an emoji.
        return name.matches(":[\\w+-]+:") ? Optional.of(name) : Optional.ofNullable(ENTITIES.get(name));
    }

    /** The label that a heading gets without asking. */
    default Optional<String> sectionLabel(RepoPath document, String title) {
        return Optional.empty();
    }

    /** Sphinx reads a path against the document, and plain docutils against the file that holds it. */
    default RepoPath locate(String path, RepoPath document, RepoPath writtenIn, Repository repository) {
        if (path.startsWith("/")) {
            return sourceFolder().resolve(path);
        }
        RepoPath nearFile = writtenIn.sibling(path);
        return !repository.isFile(document.sibling(path)) && repository.isFile(nearFile)
                ? nearFile
                : document.sibling(path);
    }
}
