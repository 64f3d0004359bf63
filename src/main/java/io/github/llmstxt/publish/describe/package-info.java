/**
 * Writes the index's line for a page whose author gave none, from its converted Markdown and with no model. Start at
 * {@link io.github.llmstxt.publish.describe.Descriptions}.
 */
package io.github.llmstxt.publish.describe;
