package io.github.llmstxt.language.rst;

import io.github.llmstxt.core.source.RepoPath;
import io.github.llmstxt.core.source.SourceFile;
import java.util.List;

/** The two ways to write a Sphinx document. They share directives, roles and labels. */
public enum Syntax {
    RST,
    MYST;

    /** A file's text as this syntax reads it. */
    SourceLines lines(RepoPath file, String text) {
        if (this == RST) {
            return SourceLines.of(file, 1, text).normalized();
        }
        if (Notebook.is(file)) {
            return SourceLines.of(file, 1, Notebook.toMyst(file, text));
        }
        SourceFile source = SourceFile.parse(file, text);
        return SourceLines.of(file, source.bodyLine(), source.body());
    }

    List<Block> blocks(SourceLines lines) {
        return this == RST ? BlockParser.parse(lines) : MystBlocks.of(lines);
    }
}
