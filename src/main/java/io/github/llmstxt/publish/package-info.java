/**
 * Decides what is listed, converts those pages, and titles and groups them.
 * Start with {@link io.github.llmstxt.publish.Publisher}.
 */
package io.github.llmstxt.publish;
