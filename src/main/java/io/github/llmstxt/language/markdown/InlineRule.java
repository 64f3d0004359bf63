package io.github.llmstxt.language.markdown;

/** A dialect's own inline syntax, such as a wikilink. It is never tried in code or maths, or after a backslash. */
@FunctionalInterface
public interface InlineRule {
    /** Gives the result of one of {@link Inline}'s {@code replace} or {@code keep} methods, or false to pass. */
    boolean apply(Inline at);
}
