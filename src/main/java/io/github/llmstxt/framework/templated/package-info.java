/**
 * What the generators with templates in their pages share: shortcodes, data files and navigation.
 * Start with {@link io.github.llmstxt.framework.templated.PageHost}.
 */
package io.github.llmstxt.framework.templated;
