/**
 * Small helpers for names, URLs, dates and sentences. They know nothing of sites.
 * Start with {@link io.github.llmstxt.core.text.Urls}.
 */
package io.github.llmstxt.core.text;
