/**
 * The list of known AI crawlers.
 * Start with {@link io.github.llmstxt.publish.crawlers.Crawlers}.
 */
package io.github.llmstxt.publish.crawlers;
