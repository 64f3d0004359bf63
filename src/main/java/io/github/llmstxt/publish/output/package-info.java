/**
 * Lays out the files, decides which of them the tool may replace, and writes them.
 * Start with {@link io.github.llmstxt.publish.output.SiteLayout}.
 */
package io.github.llmstxt.publish.output;
