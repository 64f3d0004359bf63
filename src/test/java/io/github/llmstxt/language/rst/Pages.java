package io.github.llmstxt.language.rst;

final class Pages {
    private Pages() {}

    /** A written page less its title and its pointers to the site. */
    static String body(String page) {
        return page.substring(page.indexOf("/llms.txt") + "/llms.txt".length()).strip();
    }
}
