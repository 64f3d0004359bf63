/**
 * Fetches the pages that any llms.txt lists, and makes one context file of them.
 * Start with {@link io.github.llmstxt.check.expand.Expander}.
 */
package io.github.llmstxt.check.expand;
