/**
 * What MDX adds to Markdown: imports, exports and expressions.
 * Start with {@link io.github.llmstxt.language.markdown.mdx.Mdx}.
 */
package io.github.llmstxt.language.markdown.mdx;
