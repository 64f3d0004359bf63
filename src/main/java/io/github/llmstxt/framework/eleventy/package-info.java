/**
 * Reads an Eleventy site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.eleventy.EleventyFramework}.
 */
package io.github.llmstxt.framework.eleventy;
