/**
 * Runs the part of Go's template language that simple shortcodes use.
 * Start with {@link io.github.llmstxt.language.gotemplate.GoTemplate}.
 */
package io.github.llmstxt.language.gotemplate;
