package io.github.llmstxt.language.markdown;

/** What leading white space means in a dialect. */
public enum Indentation {
    /** Four columns make a code block. */
    COMMONMARK,
    /** Nothing is code by its indentation, and any block may be indented at will, as in MDX. */
    FREE,
    /** Four columns make a code block, and also continue a list item, as in Python-Markdown. */
    FOUR_COLUMNS
}
