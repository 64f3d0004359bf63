/**
 * The model of a site: its pages, routes and navigation, and how its links resolve.
 * Start with {@link io.github.llmstxt.core.site.Site}.
 */
package io.github.llmstxt.core.site;
