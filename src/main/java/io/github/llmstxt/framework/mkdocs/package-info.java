/**
 * Reads a MkDocs or Zensical site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.mkdocs.MkDocsFramework}.
 */
package io.github.llmstxt.framework.mkdocs;
