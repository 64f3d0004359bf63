/**
 * Asks a language model, through the API of Anthropic or one that is compatible with OpenAI's.
 * Start with {@link io.github.llmstxt.remote.model.Model}.
 */
package io.github.llmstxt.remote.model;
