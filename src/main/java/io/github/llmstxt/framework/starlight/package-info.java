/**
 * Reads a Starlight site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.starlight.StarlightFramework}.
 */
package io.github.llmstxt.framework.starlight;
