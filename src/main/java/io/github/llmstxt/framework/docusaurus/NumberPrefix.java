package io.github.llmstxt.framework.docusaurus;

import java.util.OptionalDouble;

/** A name, split from its number: {@code 01-intro} is {@code intro}, at position 1. Follows {@code numberPrefix.ts}. */
record NumberPrefix(String name, OptionalDouble position) {
    private static final String SEPARATORS = "-_.";

    static NumberPrefix none(String name) {
        return new NumberPrefix(name, OptionalDouble.empty());
    }

    /** Dates and versions, such as {@code 2021-01-notes} and {@code 7.0-notes}, stay whole. */
    static NumberPrefix parse(String name) {
        int digitsEnd = skip(name, 0, "0123456789");
        int separatorsStart = skip(name, digitsEnd, " \t");
        int separatorsEnd = skip(name, separatorsStart, SEPARATORS);
        int rest = skip(name, separatorsEnd, " \t");
        if (digitsEnd == 0 || separatorsEnd == separatorsStart || rest == name.length()) {
            return none(name);
        }
        char next = name.charAt(rest);
        if (SEPARATORS.indexOf(next) >= 0 || (rest == digitsEnd + 1 && next >= '0' && next <= '9')) {
            return none(name);
        }
        return new NumberPrefix(
                name.substring(rest), OptionalDouble.of(Double.parseDouble(name.substring(0, digitsEnd))));
    }

    private static int skip(String text, int from, String characters) {
        int at = from;
        while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
