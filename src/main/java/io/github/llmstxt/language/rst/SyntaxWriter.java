package io.github.llmstxt.language.rst;

import io.github.llmstxt.language.markdown.Place;

/** Converts the text that a directive holds, in the syntax that the directive was written in. */
interface SyntaxWriter {
    Syntax syntax();

    String blocks(SourceLines lines);

    String inline(String text, Place place);

    default String inline(SourceLines lines) {
        return inline(lines.unwrapped(), lines.place());
    }
}
