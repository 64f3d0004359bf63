package io.github.llmstxt.framework.plain;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.Repository;
import io.github.llmstxt.language.markdown.Dialect;
import java.util.List;
import java.util.Optional;

/**
 * The chapters that a {@code SUMMARY.md} lists, as mdBook and GitBook have them. Follows
 * {@code mdbook-summary/src/lib.rs}.
 *
 * @param dialect that of its Markdown
 */
record Book(RepoPath folder, List<RepoPath> chapters, Dialect dialect) {
    /** With fewer, the file is more likely a summary of something. */
    private static final int FEWEST_CHAPTERS = 3;

    static Optional<Book> in(RepoPath folder, Repository repository) {
        RepoPath summary = folder.resolve("SUMMARY.md");
        if (!repository.isFile(summary)) {
            return Optional.empty();
        }
        List<RepoPath> chapters = ReadingOrder.linkedFrom(summary, repository).stream()
                .filter(file -> Prose.isMarkup(file) && file.isWithin(folder) && repository.isFile(file))
                .toList();
        boolean isMdBook =
                repository.isFile(folder.resolve("book.toml")) || repository.isFile(folder.sibling("book.toml"));
        return chapters.size() < FEWEST_CHAPTERS
                ? Optional.empty()
                : Optional.of(new Book(folder, chapters, isMdBook ? MdBookDialect.INSTANCE : GitBookDialect.INSTANCE));
    }
}
