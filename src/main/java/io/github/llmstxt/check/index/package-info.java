/**
 * The rules for any llms.txt or full text, with one class for each rule.
 * Start with {@link io.github.llmstxt.check.index.IndexChecks}.
 */
package io.github.llmstxt.check.index;
