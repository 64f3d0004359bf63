package io.github.llmstxt.check.audit;

/** A link of an index, with the absolute URL at which it is checked. */
record ListedLink(String url, String index, int line) {}
