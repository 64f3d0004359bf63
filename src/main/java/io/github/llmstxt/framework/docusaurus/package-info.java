/**
 * Reads a Docusaurus site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.docusaurus.DocusaurusFramework}.
 */
package io.github.llmstxt.framework.docusaurus;
