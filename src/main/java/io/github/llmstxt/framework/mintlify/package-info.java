/**
 * Reads a Mintlify site: its config, routes, navigation and syntax.
 * Start with {@link io.github.llmstxt.framework.mintlify.MintlifyFramework}.
 */
package io.github.llmstxt.framework.mintlify;
