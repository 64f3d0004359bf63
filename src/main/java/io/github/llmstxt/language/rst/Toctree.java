package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.Optional;

/**
 * A {@code toctree} as written. Follows Sphinx's {@code directives/other.py}.
 *
 * @param section the heading that it is under, unless that is the document's title
 */
public record Toctree(
        String caption, String section, List<String> entries, boolean glob, boolean reversed, RepoPath file, int line) {

    /** A document, or a URL. The title is empty unless the entry gives one. */
    public record Entry(String title, Optional<RepoPath> document, String target) {}

    static Toctree of(Directive directive, String section) {
        List<String> entries = directive.content().text().stream()
                .map(String::strip)
                .filter(entry -> !entry.isEmpty() && !entry.startsWith(".. "))
                .toList();
        return new Toctree(
                directive.option("caption"),
                section,
                entries,
                directive.has("glob"),
                directive.has("reversed"),
                directive.file(),
                directive.line());
    }
}
