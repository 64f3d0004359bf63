/**
 * YAML, JSON and TOML as one tree of values that know their lines.
 * Start with {@link io.github.llmstxt.core.data.Data}.
 */
package io.github.llmstxt.core.data;
