/**
 * Reads a VitePress site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.vitepress.VitePressFramework}.
 */
package io.github.llmstxt.framework.vitepress;
