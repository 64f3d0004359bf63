package io.github.llmstxt.publish.describe;

import java.util.Set;

/**
 * Something that a page is about.
 *
 * @param phrase as it reads within a sentence
 * @param position its order in the page
 * @param weight how much of the page it stands for; about 1 for a main heading
 */
record Topic(String phrase, int width, Source source, Set<String> terms, int position, double weight) {
    Topic(String phrase, Source source, Set<String> terms, int position, double weight) {
        this(phrase, Words.width(phrase), source, terms, position, weight);
    }

    enum Source {
        HEADING,
        /** A term in bold that opens a list item or stands alone. */
        TERM,
        /** A class, function, option or the like, in a heading or a list of definitions. */
        NAME,
        /** A name that the prose keeps coming back to. */
        MENTIONED_NAME,
        /** The same, but in words. */
        MENTIONED_THING,
        /** A list item or a table row, which serves only where the page has nothing else. */
        ENTRY
    }

    Topic renamed(String name) {
        return new Topic(name, source, terms, position, weight);
    }

    boolean isName() {
        return source == Source.NAME || source == Source.MENTIONED_NAME;
    }

    boolean isMention() {
        return source == Source.MENTIONED_NAME || source == Source.MENTIONED_THING;
    }
}
