/**
 * What a generator's package implements and is given. Each package below reads one generator, or holds what several
 * share.
 * Start with {@link io.github.llmstxt.framework.Framework}.
 */
package io.github.llmstxt.framework;
