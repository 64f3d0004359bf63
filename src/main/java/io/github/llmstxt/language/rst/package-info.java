/**
 * Converts reStructuredText, and MyST, which shares its directives and roles.
 * Start with {@link io.github.llmstxt.language.rst.PageWriter}.
 */
package io.github.llmstxt.language.rst;
