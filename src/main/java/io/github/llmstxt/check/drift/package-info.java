/**
 * Tells how generated files differ from stored ones, page by page.
 * Start with {@link io.github.llmstxt.check.drift.DriftFinder}.
 */
package io.github.llmstxt.check.drift;
