/**
 * Reads a Hugo site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.hugo.HugoFramework}.
 */
package io.github.llmstxt.framework.hugo;
