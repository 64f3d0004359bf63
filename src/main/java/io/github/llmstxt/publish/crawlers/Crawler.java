package io.github.llmstxt.publish.crawlers;

/**
 * An AI crawler, as robots.txt names it.
 *
 * @param controlOnly whether the token only steers the use of pages, and is in no request
 * @param mayIgnoreRobots whether its vendor says that it may not read robots.txt
 */
public record Crawler(String token, Purpose purpose, boolean controlOnly, boolean mayIgnoreRobots) {
    /** What a crawler fetches pages for. */
    public enum Purpose {
        SEARCH,
        TRAINING,
        /** A person asked an assistant for the page. */
        USER
    }
}
