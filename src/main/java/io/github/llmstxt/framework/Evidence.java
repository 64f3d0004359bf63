package io.github.llmstxt.framework;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;

/** The place in the repository that shows something about a site. */
public record Evidence(RepoPath file, int line) {
    public Evidence {
        line = Math.max(1, line);
    }

    /** The line that holds the character at {@code offset} of the file's text. */
    public static Evidence at(RepoPath file, String text, int offset) {
        return new Evidence(file, SourceFile.lineAt(text, offset));
    }

    @Override
    public String toString() {
        return line == 1 ? file.toString() : file + ":" + line;
    }
}
