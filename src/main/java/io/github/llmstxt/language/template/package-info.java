/**
 * Renders Liquid, Nunjucks and Jinja as far as their values are known.
 * Start with {@link io.github.llmstxt.language.template.Renderer}.
 */
package io.github.llmstxt.language.template;
