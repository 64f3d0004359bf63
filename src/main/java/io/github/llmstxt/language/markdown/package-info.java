/**
 * Converts any dialect of Markdown to the plain one. It edits by position, so untouched text stays as written. {@code
 * LineScanner} alone says where code and blocks are.
 * Start with {@link io.github.llmstxt.language.markdown.Dialect}.
 */
package io.github.llmstxt.language.markdown;
