package io.github.llmstxt.core.finding;

import java.util.Comparator;
import java.util.Optional;

/**
 * Something that a maintainer should know, tied to the place where it can be fixed.
 *
 * @param path relative to the repository, or a URL
 * @param suggestion the text that should replace that whole line; empty text deletes the line
 */
public record Finding(
        String rule, Severity severity, String path, int line, String message, Optional<String> suggestion)
        implements Comparable<Finding> {

    private static final Comparator<Finding> BY_PLACE = Comparator.comparing(Finding::path)
            .thenComparingInt(Finding::line)
            .thenComparing(Finding::rule)
            .thenComparing(Finding::message);

    public Finding suggesting(String replacementLine) {
        return new Finding(rule, severity, path, line, message, Optional.of(replacementLine));
    }

    public Finding withMessage(String words) {
        return new Finding(rule, severity, path, line, words, suggestion);
    }

    public Finding withSeverity(Severity level) {
        return new Finding(rule, level, path, line, message, suggestion);
    }

    @Override
    public int compareTo(Finding other) {
        return BY_PLACE.compare(this, other);
    }
}
