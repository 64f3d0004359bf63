package io.github.llmstxt.framework.mkdocs;

import io.github.llmstxt.core.source.RepoPath;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A file that MkDocs makes a page of.
 *
 * @param path what the config calls it: its path below {@code docs_dir}, less any mark of its language
 * @param source where it is in the repository
 */
record Doc(RepoPath path, RepoPath source) {
    /** MkDocs's order: a folder's index, its other files, then its subfolders. */
    static final Comparator<RepoPath> ORDER = Comparator.comparing(
                    (RepoPath path) -> path.parent().value().replace('/', '\0'))
            .thenComparing(path -> !isIndex(path))
            .thenComparing(RepoPath::name);

    private static final List<String> EXTENSIONS = List.of(".md", ".markdown", ".mdown", ".mkdn", ".mkd");

    static boolean isMarkdown(RepoPath path) {
        return EXTENSIONS.stream().anyMatch(path.value()::endsWith);
    }

    static boolean isIndex(RepoPath path) {
        return path.stem().equals("index") || path.stem().equals("README");
    }

    /** Before a page is rendered, MkDocs knows its H1 only if that is its first line. */
    static Optional<String> heading(String body) {
        return body.stripLeading()
                .lines()
                .findFirst()
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2));
    }
}
