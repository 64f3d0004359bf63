package io.github.llmstxt.language.rst;

/** A piece of a line of reStructuredText. Inline markup does not nest. */
record Span(Kind kind, String text, String detail) {
    enum Kind {
        TEXT,
        EMPHASIS,
        STRONG,
        LITERAL,
        /** The detail is the role's name, empty for the default role. The text still has its backslashes. */
        ROLE,
        /** The detail is the embedded destination, or empty where the text names a target. */
        REFERENCE,
        ANONYMOUS_REFERENCE,
        /** The detail is the underscores that make it a reference too. */
        SUBSTITUTION,
        FOOTNOTE,
        TARGET
    }
}
