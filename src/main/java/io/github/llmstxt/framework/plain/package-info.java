/**
 * Reads a repository with no site: its README, docs and examples.
 * Start with {@link io.github.llmstxt.framework.plain.PlainFramework}.
 */
package io.github.llmstxt.framework.plain;
