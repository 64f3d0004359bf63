/**
 * Reads pages from HTML: the folder that a build left, or one that is committed and served as it is.
 * Start with {@link io.github.llmstxt.framework.built.BuiltPages}.
 */
package io.github.llmstxt.framework.built;
