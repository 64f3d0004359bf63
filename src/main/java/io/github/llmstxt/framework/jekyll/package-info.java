/**
 * Reads a Jekyll site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.jekyll.JekyllFramework}.
 */
package io.github.llmstxt.framework.jekyll;
