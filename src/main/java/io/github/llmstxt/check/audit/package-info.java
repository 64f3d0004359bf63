/**
 * Checks a live site as an agent would meet it.
 * Start with {@link io.github.llmstxt.check.audit.Audit}.
 */
package io.github.llmstxt.check.audit;
