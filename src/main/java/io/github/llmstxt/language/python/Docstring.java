package io.github.llmstxt.language.python;

import io.github.llmstxt.core.source.RepoPath;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A docstring less its indentation.
 *
 * @param line where its text starts
 * @param isComment whether it is written as {@code #:} comments, which not every generator reads
 */
public record Docstring(String text, RepoPath file, int line, boolean isComment) {
    public static final Docstring NONE = new Docstring("", RepoPath.ROOT, 1, false);

    /** Trims a string literal's value as PEP 257 says: the first line has no part in the shared indentation. */
    static Docstring of(String value, RepoPath file, int line) {
        List<String> lines = value.replace("\t", " ".repeat(8)).lines().toList();
        int shared = Integer.MAX_VALUE;
        for (String later : lines.subList(Math.min(1, lines.size()), lines.size())) {
            shared = later.isBlank()
                    ? shared
                    : Math.min(shared, later.length() - later.stripLeading().length());
        }
        StringBuilder text = new StringBuilder();
        int skipped = 0;
        for (int at = 0; at < lines.size(); at++) {
            String written = lines.get(at);
            if (written.isBlank() && text.isEmpty()) {
                skipped++;
            } else {
                text.append(at == 0 || written.isBlank() ? written.strip() : written.substring(shared))
                        .append('\n');
            }
        }
        return new Docstring(text.toString().stripTrailing(), file, line + skipped, false);
    }

    static Docstring ofComment(List<String> lines, RepoPath file, int firstLine) {
        Docstring trimmed = of("\n" + String.join("\n", lines), file, firstLine - 1);
        return new Docstring(trimmed.text, file, trimmed.line, true);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public Docstring or(Docstring fallback) {
        return isEmpty() ? fallback : this;
    }

    /** Without its first lines. */
    public Docstring from(int index) {
        return of("\n" + text.lines().skip(index).collect(Collectors.joining("\n")), file, line + index - 1);
    }
}
