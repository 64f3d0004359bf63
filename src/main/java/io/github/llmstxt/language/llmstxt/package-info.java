/**
 * Parses llms.txt, keeping the position of every link.
 * Start with {@link io.github.llmstxt.language.llmstxt.IndexFile}.
 */
package io.github.llmstxt.language.llmstxt;
