/**
 * The descriptions that a model wrote, as the repository stores them.
 * Start with {@link io.github.llmstxt.publish.notes.StoredDescriptions}.
 */
package io.github.llmstxt.publish.notes;
