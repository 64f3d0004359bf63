/**
 * The settings, as records. The parser, the schema and the manual's table all follow from them.
 * Start with {@link io.github.llmstxt.core.config.Settings}.
 */
package io.github.llmstxt.core.config;
