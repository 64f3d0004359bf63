/**
 * The Java API: {@link io.github.llmstxt.LlmsTxt}. Every package below this one is internal.
 */
package io.github.llmstxt;
