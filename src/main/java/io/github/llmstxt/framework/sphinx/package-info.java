/**
 * Reads a Sphinx site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.sphinx.SphinxFramework}.
 */
package io.github.llmstxt.framework.sphinx;
