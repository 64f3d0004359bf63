/**
 * The only reader of a repository. It keeps within the root, decodes text and applies ignore rules.
 * Start with {@link io.github.llmstxt.core.source.Repository}.
 */
package io.github.llmstxt.core.source;
