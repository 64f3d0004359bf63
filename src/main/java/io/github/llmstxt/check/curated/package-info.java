/**
 * Guards an index that people write: finds dead links and missing pages, and repairs links that moved.
 * Start with {@link io.github.llmstxt.check.curated.IndexGuard}.
 */
package io.github.llmstxt.check.curated;
