/**
 * Converts the main content of an HTML page to Markdown.
 * Start with {@link io.github.llmstxt.language.html.HtmlPage}.
 */
package io.github.llmstxt.language.html;
